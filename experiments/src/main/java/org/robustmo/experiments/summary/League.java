package org.robustmo.experiments.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robustmo.experiments.store.Cost;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.indicator.Indicator;
import org.robustmo.value.Robustness;

/** One problem's league tables, as text: one table for each robustness and indicator. */
final class League {
  private final Study study;
  private final StudyProblem problem;
  private final List<RunScore> scores;
  private final ScenarioSet decisive;
  private final List<StudyAlgorithm> entrants;

  League(Study study, StudyProblem problem, List<RunScore> scores) {
    this.study = study;
    this.problem = problem;
    this.scores = scores;
    this.decisive = problem.holdout().isPresent() ? ScenarioSet.HOLDOUT : ScenarioSet.SEARCH;
    this.entrants = scores.stream().map(score -> score.run().id().algorithm()).distinct().toList();
  }

  String text() {
    String name = AlignedTable.printable(problem.name());
    if (entrants.isEmpty()) {
      return name + ": no run has finished.\n";
    }
    var text =
        new StringBuilder(
            name + ", in " + study.framework() + "\n" + Assumptions.of(problem.problem().scale()));
    for (Robustness robustness : study.robustness()) {
      for (Indicator indicator : study.indicators()) {
        text.append(
            String.format(
                Locale.ROOT,
                "\n%s under %s, in %d %s scenarios (%s is better)\n",
                indicator,
                robustness,
                decisive.in(problem).size(),
                decisive,
                indicator.higherIsBetter() ? "higher" : "lower"));
        text.append(table(new RunScore.Measure(decisive, robustness, indicator)));
      }
    }
    return text + notes().stream().collect(Collectors.joining("\n", "\n", "\n"));
  }

  private AlignedTable table(RunScore.Measure measure) {
    double sign = measure.indicator().higherIsBetter() ? 1 : -1;
    List<StudyAlgorithm> ranked =
        entrants.stream()
            .sorted(
                Comparator.comparingDouble(
                    each -> -sign * Statistics.quantile(values(each, measure), 0.5)))
            .toList();
    boolean[][] larger =
        Statistics.significantlyLarger(ranked.stream().map(each -> values(each, measure)).toList());
    boolean hasHoldout = decisive == ScenarioSet.HOLDOUT;
    var table =
        new AlignedTable(
            "#",
            "Algorithm",
            "Median",
            "Q1",
            "Q3",
            hasHoldout ? List.of("In search") : List.of(),
            "Runs",
            "Evaluations",
            "Simulations",
            "Beats");
    for (int row = 0; row < ranked.size(); row++) {
      StudyAlgorithm algorithm = ranked.get(row);
      double[] values = values(algorithm, measure);
      var beaten = new StringJoiner(" ").setEmptyValue("-");
      for (int other = 0; other < ranked.size(); other++) {
        if (sign > 0 ? larger[row][other] : larger[other][row]) {
          beaten.add(Integer.toString(other + 1));
        }
      }
      table.row(
          row + 1,
          algorithm.label(),
          Statistics.quantile(values, 0.5),
          Statistics.quantile(values, 0.25),
          Statistics.quantile(values, 0.75),
          hasHoldout
              ? List.of(Statistics.quantile(values(algorithm, measure.in(ScenarioSet.SEARCH)), 0.5))
              : List.of(),
          values.length,
          medianCost(algorithm, Cost::evaluations),
          medianCost(algorithm, Cost::simulations),
          beaten);
    }
    return table;
  }

  private List<String> notes() {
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
      notes.add("The tests cover the variation between seeds, and hold for the scenarios drawn.");
      int needed = Statistics.seedsNeeded(entrants.size());
      if (study.seeds() < needed) {
        notes.add(
            "There are too few seeds to tell "
                + entrants.size()
                + " algorithms apart: use at least "
                + needed
                + ".");
      }
    }
    ToLongFunction<Cost> spent =
        study.budget().inSimulations() ? Cost::simulations : Cost::evaluations;
    if (entrants.stream().map(each -> medianCost(each, spent)).distinct().count() > 1) {
      notes.add(
          "The budgets were not equal: the algorithms used different numbers of "
              + study.budget().key()
              + ".");
    }
    long absent =
        (long) study.algorithms().size() * study.seeds()
            - scores.stream().map(RunScore::run).distinct().count();
    if (absent > 0) {
      notes.add(
          "Runs that failed or have not been made are left out: " + absent + ". See runs.csv.");
    }
    return notes;
  }

  private Stream<RunScore> scoresOf(StudyAlgorithm algorithm) {
    return scores.stream().filter(score -> score.run().id().algorithm().equals(algorithm));
  }

  private double[] values(StudyAlgorithm algorithm, RunScore.Measure measure) {
    return RunScore.values(scoresOf(algorithm), measure);
  }

  private long medianCost(StudyAlgorithm algorithm, ToLongFunction<Cost> kind) {
    return Math.round(
        Statistics.quantile(
            scoresOf(algorithm)
                .map(score -> score.run().cost())
                .mapToLong(kind)
                .asDoubleStream()
                .toArray(),
            0.5));
  }
}
