package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Interval;
import org.robustmo.decision.Verification;
import org.robustmo.experiments.analysis.Findings;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.VariableCell;
import org.robustmo.indicator.Pick;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;

/**
 * The columns of {@code rank}. In CSV the intervals come last, each end in its own column. People
 * see them beside their values.
 *
 * @param rival the design that the others are compared with
 * @param verification that of {@code --at-least}, with the scenarios taken for a sample
 */
record RankTable(
    TableOptions.Input input,
    Candidates candidates,
    List<Condition> conditions,
    boolean hasIntervals,
    OptionalInt rival,
    Optional<Verification> verification,
    boolean isCsv) {
  /** The header, and a row for each pick. */
  List<List<Object>> rows(List<Pick> picks, Executor executor) {
    Designs designs = input.designs();
    boolean showsFeasible = isCsv || !designs.pooled().stream().allMatch(Outcomes::isFeasible);
    boolean showsFailed = designs.pooled().stream().anyMatch(each -> each.failedScenarios() > 0);
    Optional<Verification> shown =
        verification.filter(unused -> !input.context().basis().isSample());
    List<String> measured =
        Stream.concat(
                input.scale().objectives().stream().map(Objective::name),
                conditions.stream().limit(1).map(unused -> "satisficing"))
            .toList();
    List<String> further = furtherColumns(measured);
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "rank",
            "set",
            "design",
            "value",
            measured,
            "regret",
            "upper_robust",
            "lower_robust",
            input.variables(),
            showsFeasible ? List.of("feasible") : List.of(),
            further,
            shown.stream().map(unused -> "verified").toList(),
            showsFailed ? List.of("failed_scenarios") : List.of()));
    rows.addAll(
        Stage.<List<Object>>map(
            "designs described",
            picks.size(),
            executor,
            place -> {
              int design = picks.get(place).design();
              Designs.Entry entry = designs.entries().get(design);
              boolean isMissing = entry.outcomes().isMissing();
              List<Interval> intervals = isMissing ? List.of() : intervals(design);
              return List.of(
                  place + 1,
                  entry.set(),
                  entry.name(),
                  picks.get(place).value(),
                  isMissing
                      ? Collections.nCopies(measured.size() + 3, "")
                      : measures(design, intervals),
                  VariableCell.of(entry.variables()),
                  showsFeasible ? List.of(entry.outcomes().isFeasible()) : List.of(),
                  isMissing
                      ? Collections.nCopies(further.size(), "")
                      : furtherCells(design, intervals),
                  shown.stream().map(each -> each.isVerified(design)).toList(),
                  showsFailed
                      ? List.of(isMissing ? "" : entry.outcomes().failedScenarios())
                      : List.of());
            }));
    return rows;
  }

  private List<String> furtherColumns(List<String> measured) {
    List<String> ends = isCsv && hasIntervals ? List.of("_low", "_high") : List.of();
    List<String> differences =
        rival.isEmpty()
            ? List.of()
            : isCsv
                ? List.of("_difference", "_difference_low", "_difference_high")
                : List.of(" difference");
    return Stream.of(ends, differences)
        .flatMap(suffixes -> measured.stream().flatMap(name -> suffixes.stream().map(name::concat)))
        .toList();
  }

  private List<Interval> intervals(int design) {
    Stream<Interval> risks =
        hasIntervals
            ? candidates.riskIntervals(design, input.robustness()).stream()
            : Arrays.stream(candidates.riskValues(design, input.robustness()))
                .mapToObj(value -> new Interval(value, Double.NaN, Double.NaN));
    return Stream.concat(risks, conditions.stream().limit(1).map(unused -> satisficing(design)))
        .toList();
  }

  private Interval satisficing(int design) {
    return verification
        .map(each -> each.satisficing(design))
        .orElseGet(
            () ->
                hasIntervals
                    ? candidates.satisficingInterval(design, conditions)
                    : new Interval(
                        candidates.satisficing(design, conditions), Double.NaN, Double.NaN));
  }

  private List<Object> measures(int design, List<Interval> intervals) {
    return List.of(
        intervals.stream()
            .map(each -> hasIntervals && !isCsv ? Findings.of(each) : (Object) each.value())
            .toList(),
        input.designs().shareScenarios() ? (Object) candidates.regret(design) : "",
        candidates.isUpperRobust(design),
        candidates.isLowerRobust(design));
  }

  private List<Object> furtherCells(int design, List<Interval> intervals) {
    Stream<Interval> differences =
        rival.stream()
            .boxed()
            .flatMap(
                other ->
                    Stream.concat(
                        candidates.riskDifferences(design, other, input.robustness()).stream(),
                        conditions.stream()
                            .limit(1)
                            .map(
                                unused ->
                                    candidates.satisficingDifference(design, other, conditions))));
    return List.of(
        isCsv && hasIntervals
            ? intervals.stream().map(each -> Findings.cells(each).subList(1, 3)).toList()
            : List.of(),
        differences
            .map(each -> isCsv ? Findings.cells(each) : (Object) Findings.of(each))
            .toList());
  }
}
