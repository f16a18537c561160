package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Condition;
import org.robustmo.experiments.table.Designs;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Pick;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.value.Preferences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "rank",
    description = "Order a table's designs so that the first K are a good shortlist of K.")
final class RankCommand extends TableCommand {
  @Option(names = "--top", paramLabel = "K", description = "Stop after this many. Default: all.")
  private int top = Integer.MAX_VALUE;

  @Option(
      names = "--satisfy",
      paramLabel = "'a<=2,b>0.9'",
      description = "Also give the probability that all of these hold at once.")
  private @Nullable String satisfy;

  @Option(
      names = "--preference",
      paramLabel = "2,1",
      description = "Rank for this one preference, on gains. The default indicator becomes r2.")
  private @Nullable String preference;

  @Option(
      names = "--target",
      paramLabel = "10,0.9",
      description = "Rank for this one target, in your units. The default indicator becomes igd+.")
  private @Nullable String target;

  RankCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<String> outputNames() {
    return conditions().stream().map(Condition::subject).toList();
  }

  private List<Condition> conditions() {
    return satisfy == null ? List.of() : Condition.parseAll(satisfy);
  }

  @Override
  Answer answer(TableOptions.Input input, Executor executor) {
    Check.between("--top", top, 1, Integer.MAX_VALUE);
    Designs designs = input.designs();
    Candidates candidates = Candidates.of(input.scale(), designs.pooled());
    List<Condition> conditions = conditions();
    // A condition that names no objective is refused before the ranking's work is done.
    candidates.satisficing(0, conditions);
    Check.that(
        preference == null || preferences(input).isEmpty(),
        "--preference cannot go with --preferences or --directions");
    Indicator indicator = indicator(input);
    Scorer scorer = aimed(scorer(input, executor));
    List<Pick> picks = scorer.shortlist(indicator, designs.pooled(), top);

    boolean showsFeasible = isCsv() || !designs.pooled().stream().allMatch(Outcomes::isFeasible);
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "rank",
            "set",
            "design",
            "value",
            input.scale().objectives().stream().map(Objective::name).toList(),
            conditions.isEmpty() ? List.of() : List.of("satisficing"),
            "regret",
            "upper_robust",
            "lower_robust",
            input.variables(),
            showsFeasible ? List.of("feasible") : List.of()));
    rows.addAll(
        Parallel.<List<Object>>map(
            picks.size(),
            executor,
            place -> {
              int design = picks.get(place).design();
              Designs.Entry entry = designs.entries().get(design);
              List<Object> measures = measures(candidates, design, input, conditions);
              return List.of(
                  place + 1,
                  entry.set(),
                  entry.name(),
                  picks.get(place).value(),
                  entry.outcomes().isMissing()
                      ? Collections.nCopies(measures.size(), "")
                      : measures,
                  entry.variables(),
                  showsFeasible ? List.of(entry.outcomes().isFeasible()) : List.of());
            }));
    List<String> warnings = new ArrayList<>(scorer.referenceWarnings(designs.pooled()));
    warnings.addAll(input.scaleCheck().apply(List.of(indicator)));
    long infeasible =
        picks.stream()
            .filter(pick -> !designs.entries().get(pick.design()).outcomes().isFeasible())
            .count();
    if (infeasible > 0) {
      warnings.add(
          "infeasible designs are listed last, from rank " + (picks.size() - infeasible + 1));
    }
    return new Answer(
        "Robustness: " + input.robustness() + ", ranked by " + indicator,
        rows,
        warnings,
        report -> report.addShortlist(indicator, picks, input.variables()));
  }

  private static List<Object> measures(
      Candidates candidates, int design, TableOptions.Input input, List<Condition> conditions) {
    List<Object> measures = new ArrayList<>();
    Arrays.stream(candidates.riskValues(design, input.robustness())).forEach(measures::add);
    if (!conditions.isEmpty()) {
      measures.add(candidates.satisficing(design, conditions));
    }
    measures.add(input.designs().shareScenarios() ? (Object) candidates.regret(design) : "");
    measures.add(candidates.isUpperRobust(design));
    measures.add(candidates.isLowerRobust(design));
    return measures;
  }

  private Indicator indicator(TableOptions.Input input) {
    Check.that(
        preference == null || target == null, "give either --preference or --target, not both");
    Indicator indicator =
        table.statesIndicators() || (preference == null && target == null)
            ? input.indicators().get(0)
            : preference != null ? Indicator.r2() : Indicator.igdPlus();
    Check.that(
        preference == null || indicator.kind() == Indicator.Kind.R2,
        "--preference has no effect on %s. Use r2",
        indicator);
    Check.that(
        target == null || indicator.kind() == Indicator.Kind.IGD,
        "--target has no effect on %s. Use igd or igd+",
        indicator);
    return indicator;
  }

  private Scorer aimed(Scorer scorer) {
    double[] weights = ScaleOptions.point("--preference", preference);
    double[] point = ScaleOptions.point("--target", target);
    return weights != null
        ? scorer.withPreferences(Preferences.of(weights))
        : point != null ? scorer.withTargets(point) : scorer;
  }
}
