package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.summary.League;
import org.robustmo.experiments.summary.Ranking;
import org.robustmo.experiments.summary.Statistics;
import org.robustmo.internal.math.Order;

/** The algorithms across several problems: their mean ranks by median, and Friedman's test. */
final class Overall {
  /** With fewer, the chi-squared approximation is rough. */
  private static final int ENOUGH_PROBLEMS = 6;

  private final List<League> leagues;
  private final List<StudyAlgorithm> algorithms;

  private Overall(List<League> leagues, List<StudyAlgorithm> algorithms) {
    this.leagues = leagues;
    this.algorithms = algorithms;
  }

  /**
   * The comparison of those algorithms that have runs on every problem, if there is one to make.
   */
  static Optional<Overall> of(Study study, List<League> all) {
    List<League> leagues =
        all.stream().filter(league -> !league.headline().rows().isEmpty()).toList();
    List<StudyAlgorithm> algorithms =
        study.algorithms().stream()
            .filter(
                algorithm ->
                    leagues.stream()
                        .allMatch(league -> row(league.headline(), algorithm).isPresent()))
            .toList();
    return leagues.size() > 1 && algorithms.size() > 1 && !measures(leagues).isEmpty()
        ? Optional.of(new Overall(leagues, algorithms))
        : Optional.empty();
  }

  private static Optional<Ranking.Row> row(Ranking ranking, StudyAlgorithm algorithm) {
    return ranking.rows().stream().filter(row -> row.algorithm().equals(algorithm)).findFirst();
  }

  /** The measures that every league has, the headline first. */
  private static List<RunScore.Measure> measures(List<League> leagues) {
    return leagues.get(0).rankings().stream()
        .map(Ranking::measure)
        .filter(measure -> leagues.stream().allMatch(league -> league.ranking(measure).isPresent()))
        .toList();
  }

  private double median(League league, RunScore.Measure measure, StudyAlgorithm algorithm) {
    Ranking ranking = league.ranking(measure).orElseThrow();
    return row(ranking, algorithm).orElseThrow().median(ranking.measure());
  }

  private Statistics.Friedman test(RunScore.Measure measure) {
    int sign = measure.sign();
    return Statistics.friedman(
        leagues.stream()
            .map(
                league ->
                    algorithms.stream()
                        .mapToDouble(algorithm -> sign * median(league, measure, algorithm))
                        .toArray())
            .toList());
  }

  String verdict() {
    Statistics.Friedman test = test(measures(leagues).get(0));
    double best = Collections.min(test.meanRanks());
    List<String> leaders =
        IntStream.range(0, algorithms.size())
            .filter(i -> test.meanRanks().get(i) == best)
            .mapToObj(i -> algorithms.get(i).label())
            .toList();
    return "Across "
        + leagues.size()
        + " problems, "
        + String.join(" and ", leaders)
        + (leaders.size() == 1 ? " has" : " share")
        + " the best mean rank, "
        + Words.digits(best, 3)
        + " of "
        + algorithms.size()
        + ". Friedman's test "
        + (test.p() <= Statistics.LEVEL
            ? "finds that the algorithms differ"
            : "cannot tell the algorithms apart")
        + " (p = "
        + Words.digits(test.p(), 2)
        + (leagues.size() < ENOUGH_PROBLEMS ? ", a rough figure for so few problems)." : ").");
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (RunScore.Measure measure : measures(leagues)) {
      Statistics.Friedman test = test(measure);
      List<List<Object>> rows = new ArrayList<>();
      rows.add(
          List.of(
              "Algorithm",
              "Mean rank",
              leagues.stream().map(league -> league.problem().name()).toList()));
      for (int i : Order.ascending(algorithms.size(), test.meanRanks()::get)) {
        rows.add(
            List.of(
                algorithms.get(i).label(),
                test.meanRanks().get(i),
                leagues.stream()
                    .map(league -> median(league, measure, algorithms.get(i)))
                    .toList()));
      }

      blocks.add(
          Sheets.of(
              "Mean ranks and medians of "
                  + measure.indicator()
                  + " under "
                  + measure.robustness()
                  + ". Friedman's statistic is "
                  + Words.digits(test.statistic(), 4)
                  + ", and p = "
                  + Words.digits(test.p(), 2),
              rows));
    }
    blocks.add(
        new Block.Note(
            "Rank 1 is the best median on a problem, in its holdout if it has one. An algorithm that lacks a problem is left out."));
    return blocks;
  }
}
