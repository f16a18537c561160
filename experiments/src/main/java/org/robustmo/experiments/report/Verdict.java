package org.robustmo.experiments.report;

import java.util.List;
import org.robustmo.experiments.analysis.Ranking;
import org.robustmo.experiments.analysis.Statistics;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.text.Numbers;

/** Says who won on one problem, by how much, and how sure that is. */
final class Verdict {
  private Verdict() {}

  static String of(Ranking ranking) {
    RunScore.Measure measure = ranking.measure();
    List<Ranking.Row> rows = ranking.rows();
    String where = "On " + ranking.problem().name() + ", ";
    if (rows.isEmpty()) {
      return where + "no run has finished.";
    }
    String first = label(ranking, 0);
    double best = rows.get(0).median(measure);
    Indicator indicator = measure.indicator();
    String scenarios = Phrases.scenarios(ranking.problem(), measure.scenarios());
    String score =
        "median %s in %s is %s"
            .formatted(indicator.inWords(), scenarios, Phrases.score(indicator, best));
    if (rows.size() == 1) {
      return where + "only " + first + " has results. Its " + score + ".";
    }
    List<String> tied =
        rows.stream()
            .filter(row -> ranking.areTied(row.median(measure), best))
            .map(row -> row.algorithm().label())
            .toList();
    if (tied.size() > 1) {
      String tie =
          tied.size() == rows.size()
              ? "no algorithm is ahead"
              : Phrases.list(tied) + " tie for first place";
      return where + tie + ". Their " + score + ".";
    }
    List<Statistics.Comparison> own =
        ranking.comparisons().stream().filter(pair -> pair.first() == 0).toList();
    List<String> close =
        own.stream()
            .filter(pair -> !pair.isSignificant() || pair.effect() < 0.5)
            .map(pair -> label(ranking, pair.second()))
            .toList();
    String place = first + (close.isEmpty() ? " won" : " came first");
    String lead = Phrases.lead(best, rows.get(1).median(measure));
    return "%s%s. Its %s. That is %s the runner-up, %s. %s"
        .formatted(where, place, score, lead, label(ranking, 1), certainty(ranking, own, close));
  }

  /**
   * Says whether the lead could be chance.
   *
   * @param own the tests of the first algorithm against each of the others
   * @param close the algorithms that it does not beat significantly
   */
  private static String certainty(
      Ranking ranking, List<Statistics.Comparison> own, List<String> close) {
    String wins =
        "A run of %s beats a run of %s %s of the time. Its lead"
            .formatted(
                label(ranking, 0), label(ranking, 1), Numbers.percent(own.get(0).effect(), 3));
    if (close.isEmpty()) {
      String p =
          Numbers.significant(
              own.stream().mapToDouble(Statistics.Comparison::adjusted).max().orElseThrow(), 2);
      return own.size() == 1
          ? wins + " is unlikely to be chance (p = " + p + ")."
          : wins + " over every rival is unlikely to be chance (p ≤ " + p + ").";
    }
    int runs =
        ranking.rows().stream()
            .limit(2)
            .mapToInt(row -> row.values(ranking.measure()).length)
            .min()
            .orElseThrow();
    return runs < ranking.seedsNeeded()
        ? "With %s there are too few seeds to tell whether that is chance: use at least %s."
            .formatted(Phrases.count(runs, "run"), ranking.seedsNeeded())
        : wins + " over " + Phrases.list(close) + " could be chance.";
  }

  private static String label(Ranking ranking, int place) {
    return ranking.rows().get(place).algorithm().label();
  }
}
