package org.robustmo.experiments.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Interval;
import org.robustmo.decision.PriceOfRobustness;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.VariableCell;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/**
 * The design that a study recommends for one problem, among those of all its runs, and what
 * robustness has cost. With requirements it is the one that they choose. Otherwise it is the one
 * with the largest hypervolume of its own.
 */
public final class Decision {
  /** Enough to compare single designs. */
  private static final int DIRECTIONS = 512;

  /** The significant digits with which people are shown its tables. */
  public static final int DIGITS = 4;

  /** One design of a run. */
  public record Chosen(StoredRun run, int position, Designs.Entry entry) {}

  private final StudyProblem problem;
  private final RunScore.Measure measure;
  private final Chosen recommended;
  private final List<String> sentences = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<List<Object>> risks = new ArrayList<>();
  private final List<List<Object>> prices = new ArrayList<>();
  private String comparison = "";

  private Decision(StudyProblem problem, RunScore.Measure measure, Chosen recommended) {
    this.problem = problem;
    this.measure = measure;
    this.recommended = recommended;
  }

  /**
   * Nothing, unless the problem has requirements or a nominal search to compare with, and a
   * feasible design.
   */
  static Optional<Decision> of(League league, Executor executor) {
    StudyProblem problem = league.problem();
    RunScore.Measure measure = league.headline().measure();
    List<StoredRun> runs = league.headline().runs();
    List<StoredRun> nominal =
        runs.stream().filter(run -> run.id().algorithm().isNominal()).toList();
    if (problem.requirement().isEmpty() && (nominal.isEmpty() || nominal.size() == runs.size())) {
      return Optional.empty();
    }
    return choose(
            problem,
            measure,
            runs,
            measure.robustness(),
            run -> run.confirmedOutcomes(measure.scenarios()),
            executor)
        .map(
            chosen -> {
              var decision = new Decision(problem, measure, chosen);
              decision.describe();
              choose(
                      problem,
                      measure,
                      nominal,
                      Robustness.rts(Risk.mean()),
                      run -> run.nominal().orElse(List.of()),
                      executor)
                  .ifPresent(decision::compareWith);
              return decision;
            });
  }

  /** The best of each run's best, so that only one run is held at a time. */
  private static Optional<Chosen> choose(
      StudyProblem problem,
      RunScore.Measure measure,
      List<StoredRun> runs,
      Robustness robustness,
      Function<StoredRun, List<Outcomes>> outcomes,
      Executor executor) {
    Scorer scorer = problem.scorer(robustness).withDirections(DIRECTIONS).withExecutor(executor);
    Function<List<Outcomes>, OptionalInt> rule =
        designs ->
            designs.stream().noneMatch(Outcomes::isFeasible)
                ? OptionalInt.empty()
                : problem
                    .requirement()
                    .map(
                        each ->
                            Candidates.of(problem.problem().scale(), designs)
                                .recommend(each, robustness))
                    .orElseGet(
                        () ->
                            OptionalInt.of(
                                scorer
                                    .shortlist(Indicator.hypervolume(), designs, 1)
                                    .get(0)
                                    .design()));
    record Finalist(StoredRun run, int position, Outcomes outcomes) {}
    List<Finalist> finalists =
        runs.stream()
            .flatMap(
                run -> {
                  List<Outcomes> own = outcomes.apply(run);
                  return rule.apply(own).stream().mapToObj(i -> new Finalist(run, i, own.get(i)));
                })
            .toList();
    return rule.apply(finalists.stream().map(Finalist::outcomes).toList()).stream()
        .mapToObj(finalists::get)
        .map(
            best ->
                new Chosen(
                    best.run(),
                    best.position(),
                    best.run().entries(measure.scenarios()).get(best.position())))
        .findFirst();
  }

  private void describe() {
    Designs.Entry entry = recommended.entry();
    Candidates alone = Candidates.of(problem.problem().scale(), List.of(entry.outcomes()));
    risks.add(List.of("Objective", "Risk", "Low", "High"));
    List<Interval> intervals = alone.riskIntervals(0, measure.robustness());
    IntStream.range(0, intervals.size())
        .forEach(
            m ->
                risks.add(
                    List.of(problem.objectives().get(m).name(), Findings.cells(intervals.get(m)))));
    problem
        .requirement()
        .ifPresent(
            requirement -> {
              Interval share = alone.satisficingInterval(0, requirement.conditions());
              String wanted =
                  Findings.of(requirement.conditions())
                      + " in at least "
                      + Numbers.rounded(100 * requirement.probability())
                      + "% of the "
                      + scenarios();
              sentences.add(
                  requirement.isMetBy(share.value())
                      ? "For "
                          + problem.name()
                          + ", the recommended design is "
                          + entry.title()
                          + ". Of those that meet "
                          + wanted
                          + ", it has the best "
                          + requirement.objective()
                          + ". It meets the requirement in "
                          + Findings.percent(share)
                          + "."
                      : "For "
                          + problem.name()
                          + ", no design meets "
                          + wanted
                          + ". The nearest is "
                          + entry.title()
                          + ", which does so in "
                          + Findings.percent(share)
                          + ".");
              Explainer.of(problem, measure.scenarios(), List.of(recommended.run()))
                  .map(each -> each.explain(entry.outcomes()))
                  .ifPresent(
                      explanation ->
                          sentences.add(
                              String.join(
                                  " ",
                                  Findings.failures(
                                      "The design",
                                      requirement.conditions(),
                                      explanation.failures(requirement.conditions())))));
              Findings.tooFewScenarios(
                      measure.robustness(), problem.requirement(), entry.outcomes().probabilities())
                  .forEach(warning -> warnings.add("in '" + problem.name() + "', " + warning));
            });
  }

  private String scenarios() {
    return String.format(
        Locale.ROOT,
        "%,d %s scenarios",
        measure.scenarios().in(problem).size(),
        measure.scenarios());
  }

  private void compareWith(Chosen rival) {
    List<Outcomes> uncertain =
        Stream.of(recommended, rival).map(each -> each.entry().outcomes()).toList();
    List<Outcomes> nominal =
        Stream.of(recommended, rival)
            .flatMap(each -> each.run().nominal().map(all -> all.get(each.position())).stream())
            .toList();
    if (nominal.size() < 2
        || Stream.concat(uncertain.stream(), nominal.stream()).anyMatch(Outcomes::isMissing)) {
      return;
    }
    Scale scale = problem.problem().scale();
    Candidates pair = Candidates.of(scale, uncertain);
    comparison =
        "The price of robustness: "
            + (problem.requirement().isPresent()
                ? "the recommended design"
                : "the best single design, " + recommended.entry().title() + ",")
            + " against "
            + rival.entry().title()
            + ", which the same rule picks from the nominal search in the nominal scenario."
            + problem
                .requirement()
                .map(
                    each ->
                        " That one meets the requirement in "
                            + Findings.percent(pair.satisficingInterval(1, each.conditions()))
                            + " of the "
                            + scenarios()
                            + ".")
                .orElse("")
            + (uncertain.get(1).isFeasible()
                ? ""
                : " It breaks a constraint under the uncertainty.");
    prices.add(
        List.of(
            "Objective",
            "Nominal",
            "Other's nominal",
            "Lost",
            "Risk",
            "Other's risk",
            "Gained",
            "Low",
            "High"));
    List<PriceOfRobustness> all =
        PriceOfRobustness.of(scale, measure.robustness(), uncertain, nominal);
    for (int m = 0; m < all.size(); m++) {
      prices.add(
          List.of(
              all.get(m).objective().name(),
              nominal.get(0).get(0, m),
              nominal.get(1).get(0, m),
              all.get(m).nominalLoss(),
              pair.riskValues(0, measure.robustness())[m],
              pair.riskValues(1, measure.robustness())[m],
              Findings.cells(all.get(m).riskGain())));
    }
  }

  /** The design. */
  public Chosen recommended() {
    return recommended;
  }

  /** Which design it is, and where it fails. There are none unless the problem has requirements. */
  public List<String> sentences() {
    return List.copyOf(sentences);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The design's variables, with a header. */
  public List<List<Object>> variables() {
    List<String> names = problem.problem().space().names();
    return Stream.concat(
            Stream.of(List.<Object>of("Variable", "Value")),
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        List.<Object>of(
                            names.get(i),
                            new VariableCell(recommended.entry().variables().get(i)))))
        .toList();
  }

  /** Its risks with their intervals, with a header. */
  public List<List<Object>> risks() {
    return List.copyOf(risks);
  }

  /** Says which designs the prices compare. It is empty if there is no nominal search. */
  public String comparison() {
    return comparison;
  }

  /** What is lost in the nominal scenario and gained in the risk, with a header; or nothing. */
  public List<List<Object>> prices() {
    return List.copyOf(prices);
  }

  /** What the intervals mean. */
  public String caveat() {
    return Findings.ownRisks(measure.robustness())
        + " "
        + Findings.caveat(problem, measure.scenarios());
  }

  /** For the terminal. */
  String text() {
    return sentences.stream()
            .map(sentence -> AlignedTable.printable(sentence) + "\n")
            .collect(Collectors.joining())
        + "\n"
        + AlignedTable.of(variables())
        + "\n"
        + AlignedTable.of(AlignedTable.rounded(risks, DIGITS))
        + (prices.isEmpty()
            ? ""
            : "\n"
                + AlignedTable.printable(comparison)
                + "\n"
                + AlignedTable.of(AlignedTable.rounded(prices, DIGITS)))
        + "\n"
        + AlignedTable.printable(caveat())
        + "\n";
  }
}
