package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.robustmo.experiments.store.Effort;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.AlignedTable;

/**
 * One problem's rankings: one for each robustness and indicator, in the holdout if there is one.
 */
public final class League {
  /**
   * An algorithm that spends as it likes may have to leave a little: a hundredth, or two designs'
   * cost.
   */
  private static final double EQUAL_SHARE = 0.99;

  private final Study study;
  private final StudyProblem problem;
  private final List<Ranking> rankings = new ArrayList<>();
  private final ScenarioSet decisive;
  private final TimesToTarget targets;
  private final Map<ScenarioSet, List<Curve>> curves = new EnumMap<>(ScenarioSet.class);

  /** How many runs lack the holdout curve that the study asks for. */
  private final long unrecorded;

  League(Study study, StudyProblem problem, List<RunScore> scores) {
    this.study = study;
    this.problem = problem;
    this.decisive = problem.holdout().isPresent() ? ScenarioSet.HOLDOUT : ScenarioSet.SEARCH;
    scores.stream()
        .map(RunScore::measure)
        .filter(measure -> measure.scenarios() == decisive)
        .distinct()
        .forEach(measure -> rankings.add(new Ranking(problem, measure, scores)));
    if (rankings.isEmpty()) {
      rankings.add(
          new Ranking(
              problem,
              new RunScore.Measure(decisive, study.robustness().get(0), study.indicators().get(0)),
              scores));
    }
    var snapshots = new RunSnapshots();
    for (ScenarioSet scenarios : ScenarioSet.of(problem)) {
      curves.put(
          scenarios, Curve.of(headline(), snapshots, scenarios, Effort.of(study.budget(problem))));
    }
    this.targets = TimesToTarget.of(study, headline(), snapshots);
    this.unrecorded =
        headline().runs().stream()
            .filter(
                run ->
                    study.snapshots().areInHoldoutOf(problem)
                        && run.isNative()
                        && snapshots.of(run, ScenarioSet.HOLDOUT).isEmpty())
            .count();
  }

  /**
   * The convergence of the algorithms whose runs recorded it in these scenarios, in the headline's
   * order.
   */
  public List<Curve> curves(ScenarioSet scenarios) {
    return curves.getOrDefault(scenarios, List.of());
  }

  /** When the runs reached their targets. */
  public TimesToTarget targets() {
    return targets;
  }

  /** The problem. */
  public StudyProblem problem() {
    return problem;
  }

  /** The rankings, the headline first. */
  public List<Ranking> rankings() {
    return List.copyOf(rankings);
  }

  /** The ranking by this measure's indicator and robustness, unless that was left out. */
  public Optional<Ranking> ranking(RunScore.Measure measure) {
    return rankings.stream()
        .filter(each -> each.measure().equals(measure.in(decisive)))
        .findFirst();
  }

  /** The ranking that names the winner. It has no rows if no run has finished. */
  public Ranking headline() {
    return rankings.get(0);
  }

  String text() {
    String name = AlignedTable.printable(problem.name());
    if (headline().rows().isEmpty()) {
      return name + ": no run has finished.\n";
    }
    var text =
        new StringBuilder(
            name + ", in " + study.framework() + "\n" + Assumptions.of(problem.problem().scale()));
    for (Ranking ranking : rankings) {
      text.append('\n')
          .append(ranking.title())
          .append('\n')
          .append(AlignedTable.of(ranking.table()));
    }
    return text + notes().stream().collect(Collectors.joining("\n", "\n", "\n"));
  }

  /** What a reader of the tables needs to know. */
  public List<String> notes() {
    List<Ranking.Row> entrants = headline().rows();
    List<String> notes = new ArrayList<>();
    if (decisive == ScenarioSet.HOLDOUT) {
      notes.add(
          "In search: the median in the "
              + problem.problem().scenarios().size()
              + " search scenarios.");
    }
    if (entrants.size() > 1) {
      notes.add(
          "Beats: the rows that are significantly worse (rank-sum tests with Holm's correction, p <= "
              + Statistics.LEVEL
              + ").");

      notes.add(
          problem.drawsForEachSeed()
              ? "The tests cover the variation between seeds, each of which drew its own search scenarios."
              : "The tests cover the variation between seeds, and hold for the scenarios drawn.");
      int needed = headline().seedsNeeded();
      if (study.seeds() < needed) {
        notes.add(
            "There are too few seeds to tell "
                + entrants.size()
                + " algorithms apart: use at least "
                + needed
                + ".");
      }
    }
    Effort effort = Effort.of(study.budget(problem));
    LongSummaryStatistics costs =
        entrants.stream()
            .flatMap(each -> each.medianCost(effort).stream())
            .mapToLong(Long::longValue)
            .summaryStatistics();
    long oneDesign = effort == Effort.SIMULATIONS ? problem.problem().scenarios().size() : 0;
    if (costs.getCount() > 1
        && costs.getMin()
            < Math.min(EQUAL_SHARE * costs.getMax(), (double) costs.getMax() - 2 * oneDesign)) {
      notes.add(
          "The budgets were not equal: the algorithms used different numbers of "
              + study.budget(problem).key()
              + ".");
    }
    if (problem.referenceIsFromPilot() || problem.idealIsFromPilot()) {
      notes.add(
          "The "
              + (!problem.idealIsFromPilot()
                  ? "reference comes"
                  : problem.referenceIsFromPilot() ? "reference and the ideal come" : "ideal comes")
              + " from a pilot sample.");
    }
    for (Ranking.Row row : entrants) {
      List<StoredRun> runs = row.runs(headline().measure());
      long earlier = runs.stream().filter(StoredRun::isOfEarlierRevision).count();
      if (earlier > 0) {
        notes.add(
            "Runs of "
                + AlignedTable.printable(row.algorithm().label())
                + " that come from an earlier revision of the algorithm: "
                + earlier
                + " of "
                + runs.size()
                + ". Remove their folders to have them made again.");
      }
    }
    if (unrecorded > 0) {
      notes.add(
          "Runs that were made without 'snapshots: holdout' have no curve in the holdout: "
              + unrecorded
              + ". Remove their folders to have them made again.");
    }
    long absent =
        (long) study.algorithms().size() * study.seeds()
            - entrants.stream().mapToLong(each -> each.values(headline().measure()).length).sum();
    if (absent > 0) {
      notes.add(
          "Runs that failed or have not been made are left out: " + absent + ". See runs.csv.");
    }
    return notes;
  }
}
