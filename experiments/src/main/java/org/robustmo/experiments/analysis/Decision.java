package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Interval;
import org.robustmo.decision.PriceOfRobustness;
import org.robustmo.decision.Requirement;
import org.robustmo.decision.ScenarioBasis;
import org.robustmo.decision.Verification;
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
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/**
 * The design that a study recommends for one problem, among those of all its runs, and what
 * robustness has cost. With requirements it is the one that they choose. Otherwise it is the one
 * with the largest hypervolume of its own. If none is verified, or none is feasible, the nearest
 * stands in.
 */
public final class Decision {
  /** Enough to compare single designs. */
  private static final int DIRECTIONS = 512;

  /** The significant digits with which people are shown its tables. */
  public static final int DIGITS = 4;

  /** One design of a run. */
  public record Chosen(StoredRun run, int position, Designs.Entry entry) {}

  /**
   * The outcome of choosing a design.
   *
   * @param among the number of designs that there were
   * @param isVerified false if it is only the nearest
   */
  private record Choice(
      Chosen chosen, int among, boolean isVerified, Optional<Interval> satisficing) {}

  private final StudyProblem problem;
  private final RunScore.Measure measure;
  private final ScenarioBasis basis;
  private final Choice choice;
  private final Chosen recommended;
  private final List<String> sentences = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<List<Object>> risks = new ArrayList<>();
  private final List<List<Object>> prices = new ArrayList<>();
  private String comparison = "";

  private Decision(
      StudyProblem problem, RunScore.Measure measure, ScenarioBasis basis, Choice choice) {
    this.problem = problem;
    this.measure = measure;
    this.basis = basis;
    this.choice = choice;
    this.recommended = choice.chosen();
  }

  /**
   * Nothing, unless the problem has requirements, a nominal search to compare with, or no feasible
   * design.
   */
  static Optional<Decision> of(League league, Executor executor) {
    StudyProblem problem = league.problem();
    RunScore.Measure measure = league.headline().measure();
    List<StoredRun> runs = league.headline().runs();
    List<StoredRun> nominal =
        runs.stream().filter(run -> run.id().algorithm().isNominal()).toList();
    Function<StoredRun, List<Outcomes>> confirmed =
        run -> run.confirmedOutcomes(measure.scenarios());
    Optional<Requirement> requirement =
        problem
            .requirement()
            .or(
                () ->
                    Optional.of(new Requirement(List.of(), 0, problem.objectives().get(0).name()))
                        .filter(
                            unused ->
                                runs.stream()
                                    .map(confirmed)
                                    .flatMap(List::stream)
                                    .noneMatch(Outcomes::isFeasible)));
    if (requirement.isEmpty() && (nominal.isEmpty() || nominal.size() == runs.size())) {
      return Optional.empty();
    }
    ScenarioBasis basis = ScenarioBases.of(problem, measure.scenarios(), true);
    var pool = new Pool(problem, measure, runs, confirmed, measure.robustness());
    var nominalPool =
        new Pool(
            problem,
            measure,
            nominal,
            run -> run.nominal().orElse(List.of()),
            Robustness.rts(Risk.mean()));
    return (requirement.isPresent()
            ? pool.verify(requirement.get(), basis)
            : pool.largest(executor))
        .map(
            choice -> {
              var decision = new Decision(problem, measure, basis, choice);
              decision.describe(requirement);
              (problem.requirement().isPresent()
                      ? nominalPool.verify(problem.requirement().get(), ScenarioBasis.allCases())
                      : nominalPool.largest(executor))
                  .filter(unused -> choice.chosen().entry().outcomes().isFeasible())
                  .ifPresent(decision::compareWith);
              return decision;
            });
  }

  /** The designs of some runs. Only one run's outcomes are held at a time. */
  private record Pool(
      StudyProblem problem,
      RunScore.Measure measure,
      List<StoredRun> runs,
      Function<StoredRun, List<Outcomes>> outcomes,
      Robustness robustness) {
    private record Place(StoredRun run, int position) {}

    private Chosen chosen(Place place) {
      return new Chosen(
          place.run(),
          place.position(),
          place.run().entries(measure.scenarios()).get(place.position()));
    }

    Optional<Choice> verify(Requirement requirement, ScenarioBasis basis) {
      List<Place> places = new ArrayList<>();
      Stream<Outcomes> designs =
          runs.stream()
              .flatMap(
                  run -> {
                    List<Outcomes> own = outcomes.apply(run);
                    IntStream.range(0, own.size()).forEach(i -> places.add(new Place(run, i)));
                    return own.stream();
                  });
      Verification all =
          Verification.of(problem.problem().scale(), designs, requirement, robustness, basis);
      return IntStream.concat(all.recommended().stream(), all.nearest().stream())
          .mapToObj(
              i ->
                  new Choice(
                      chosen(places.get(i)),
                      all.size(),
                      all.recommended().isPresent(),
                      Optional.of(all.satisficing(i))))
          .findFirst();
    }

    /** The largest hypervolume alone is that of some run's best design. */
    Optional<Choice> largest(Executor executor) {
      Scorer scorer = problem.scorer(robustness).withDirections(DIRECTIONS).withExecutor(executor);
      Function<List<Outcomes>, Optional<Integer>> best =
          designs ->
              Optional.of(designs)
                  .filter(each -> each.stream().anyMatch(Outcomes::isFeasible))
                  .map(each -> scorer.shortlist(Indicator.hypervolume(), each, 1).get(0).design());
      List<Place> places = new ArrayList<>();
      List<Outcomes> finalists = new ArrayList<>();
      int count = 0;
      for (StoredRun run : runs) {
        List<Outcomes> own = outcomes.apply(run);
        count += own.size();
        best.apply(own)
            .ifPresent(
                i -> {
                  places.add(new Place(run, i));
                  finalists.add(own.get(i));
                });
      }
      int among = count;
      return best.apply(finalists)
          .map(i -> new Choice(chosen(places.get(i)), among, true, Optional.empty()));
    }
  }

  private Candidates candidates(List<Outcomes> designs) {
    return Candidates.of(problem.problem().scale(), designs)
        .withBasis(basis)
        .chosenAmong(choice.among());
  }

  private void describe(Optional<Requirement> requirement) {
    Outcomes outcomes = recommended.entry().outcomes();
    risks.add(List.of("Objective", "Risk", "Low", "High"));
    List<Interval> intervals = candidates(List.of(outcomes)).riskIntervals(0, measure.robustness());
    for (int m = 0; m < intervals.size(); m++) {
      risks.add(List.of(problem.objectives().get(m).name(), Findings.cells(intervals.get(m))));
    }
    if (requirement.isEmpty()) {
      return;
    }
    List<Condition> conditions = requirement.get().conditions();
    sentences.add(
        "For "
            + problem.name()
            + ", "
            + verdict(requirement.get(), choice.satisficing().orElseThrow()));
    if (outcomes.failedScenarios() > 0) {
      sentences.add(
          "The model failed in " + outcomes.failedScenarios() + " of its " + scenarios() + ".");
    }
    Explainer.of(problem, measure.scenarios(), List.of(recommended.run()))
        .filter(unused -> !conditions.isEmpty())
        .map(each -> each.explain(outcomes).failures(conditions))
        .ifPresent(
            pattern ->
                sentences.add(
                    String.join(" ", Findings.failures("The design", conditions, pattern))));
    requirement
        .filter(unused -> basis.isSample() && !choice.isVerified())
        .flatMap(each -> Findings.tooFewScenarios(each, outcomes.probabilities()))
        .ifPresent(warning -> warnings.add("in '" + problem.name() + "', " + warning));
  }

  private String verdict(Requirement requirement, Interval share) {
    String title = recommended.entry().title();
    String conditions = Findings.of(requirement.conditions());
    String wanted =
        conditions
            + " in at least "
            + Numbers.rounded(100 * requirement.probability())
            + "% of scenarios";
    String found = Findings.percent(share) + " of the " + scenarios() + ".";
    if (choice.isVerified()) {
      return "the recommended design is "
          + title
          + ". Of those that "
          + (basis.isSample() ? "are shown to " : "")
          + "meet "
          + wanted
          + ", it has the best "
          + requirement.objective()
          + ". It meets the requirement in "
          + found;
    }
    if (!recommended.entry().outcomes().isFeasible()) {
      return "no design is feasible. The nearest is "
          + title
          + (conditions.isEmpty()
              ? ", which breaks the constraints least."
              : ". It breaks a constraint, and meets " + conditions + " in " + found);
    }
    return "no design "
        + (basis.isSample() ? "is shown to meet " : "meets ")
        + wanted
        + ". The nearest is "
        + title
        + ", which does so in "
        + found
        + (!requirement.isMetBy(share.value())
            ? ""
            : basis.isSearched()
                ? " The search was fitted to those, so give the problem a 'holdout' to verify it."
                : " That could be luck, which a larger holdout would settle.");
  }

  private String scenarios() {
    return String.format(
        Locale.ROOT,
        "%,d %s scenarios",
        measure.scenarios().in(problem).size(),
        measure.scenarios());
  }

  private void compareWith(Choice other) {
    Chosen rival = other.chosen();
    List<Outcomes> uncertain =
        Stream.of(recommended, rival).map(each -> each.entry().outcomes()).toList();
    List<Outcomes> nominal =
        Stream.of(recommended, rival)
            .flatMap(each -> each.run().nominal().map(all -> all.get(each.position())).stream())
            .toList();
    if (nominal.size() < 2
        || uncertain.stream().anyMatch(Outcomes::isMissing)
        || nominal.stream().anyMatch(each -> each.isMissing() || each.failedScenarios() > 0)
        || !nominal.get(1).isFeasible()) {
      return;
    }
    Candidates pair = candidates(uncertain);
    comparison =
        "The price of robustness: "
            + (problem.requirement().isPresent()
                ? "the " + (choice.isVerified() ? "recommended" : "nearest") + " design"
                : "the best single design, " + recommended.entry().title() + ",")
            + " against "
            + rival.entry().title()
            + ", which the same rule picks from the nominal search in the nominal scenario."
            + problem
                .requirement()
                .map(
                    each ->
                        " That one meets the requirement in "
                            + Findings.percent(pair.satisficing(1, each.conditions()))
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
    List<PriceOfRobustness> all = PriceOfRobustness.of(pair, measure.robustness(), nominal);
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

  /** Whether the design meets the requirements, and is not just the nearest. */
  public boolean isVerified() {
    return choice.isVerified();
  }

  /** Which design it is, and where it fails. There are none if it only serves the prices. */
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
    return withoutEmptyEnds(risks);
  }

  /** Says which designs the prices compare. It is empty if there is no nominal search. */
  public String comparison() {
    return comparison;
  }

  /** What is lost in the nominal scenario and gained in the risk, with a header; or nothing. */
  public List<List<Object>> prices() {
    return withoutEmptyEnds(prices);
  }

  /** The last two columns hold the ends of intervals, and are left out if there is none. */
  private static List<List<Object>> withoutEmptyEnds(List<List<Object>> table) {
    List<List<Object>> rows =
        table.stream().map(row -> AlignedTable.flatten(row).toList()).toList();
    int empty = rows.stream().skip(1).allMatch(row -> row.get(row.size() - 1).equals("")) ? 2 : 0;
    return rows.stream().map(row -> row.subList(0, row.size() - empty)).toList();
  }

  /** What the intervals mean. */
  public String caveat() {
    String own = Findings.ownRisks(measure.robustness());
    if (!basis.isSample()) {
      return own
          + " The figures are exact for the study's scenarios. If those are a sample, give the problem a 'holdout'.";
    }
    return own
        + " "
        + Findings.caveat(problem, measure.scenarios(), basis)
        + String.format(
            Locale.ROOT, " Intervals allow for the choice among %,d designs.", choice.among())
        + Findings.withoutIntervals(
                measure.robustness(), recommended.entry().outcomes().probabilities())
            .map(" "::concat)
            .orElse("");
  }

  /** For the terminal. */
  String text() {
    return sentences.stream()
            .map(sentence -> AlignedTable.printable(sentence) + "\n")
            .collect(Collectors.joining())
        + "\n"
        + AlignedTable.of(variables())
        + "\n"
        + AlignedTable.of(AlignedTable.rounded(risks(), DIGITS))
        + (prices.isEmpty()
            ? ""
            : "\n"
                + AlignedTable.printable(comparison)
                + "\n"
                + AlignedTable.of(AlignedTable.rounded(prices(), DIGITS)))
        + "\n"
        + AlignedTable.printable(caveat())
        + "\n";
  }
}
