package org.robustmo.experiments.report;

import java.util.List;
import org.robustmo.experiments.analysis.Digits;
import org.robustmo.experiments.analysis.League;
import org.robustmo.experiments.analysis.Ranking;
import org.robustmo.experiments.analysis.Statistics;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.internal.text.Numbers;

/** Says who won on one problem, by how much, and how sure that is. */
final class Verdict {
  private Verdict() {}

  static String of(League league) {
    Ranking ranking = league.headline();
    RunScore.Measure measure = ranking.measure();
    String where = "On " + league.problem().name() + ", ";
    if (ranking.rows().isEmpty()) {
      return where + "no run has finished.";
    }
    Ranking.Row first = ranking.rows().get(0);
    String label = first.algorithm().label();
    String score =
        "median "
            + measure.indicator().inWords()
            + " in "
            + Phrases.scenarios(league.problem(), measure.scenarios())
            + " is "
            + Phrases.score(measure.indicator(), first.median(measure));
    if (ranking.rows().size() == 1) {
      return where + "only " + label + " has results. Its " + score + ".";
    }
    Ranking.Row second = ranking.rows().get(1);
    List<String> tied =
        ranking.rows().stream()
            .filter(row -> ranking.areTied(row.median(measure), first.median(measure)))
            .map(row -> row.algorithm().label())
            .toList();
    if (tied.size() > 1) {
      return where
          + (tied.size() == ranking.rows().size()
              ? "no algorithm is ahead"
              : Phrases.list(tied) + " tie for first place")
          + ". Their "
          + score
          + ".";
    }
    List<Statistics.Comparison> own =
        ranking.comparisons().stream().filter(pair -> pair.first() == 0).toList();
    List<String> close =
        own.stream()
            .filter(pair -> !pair.isSignificant() || pair.effect() < 0.5)
            .map(pair -> ranking.rows().get(pair.second()).algorithm().label())
            .toList();
    return where
        + label
        + (close.isEmpty() ? " won" : " came first")
        + ". Its "
        + score
        + ". That is "
        + Phrases.lead(first.median(measure), second.median(measure))
        + " the runner-up, "
        + second.algorithm().label()
        + ". "
        + certainty(ranking, own, close);
  }

  private static String certainty(
      Ranking ranking, List<Statistics.Comparison> own, List<String> close) {
    String wins =
        "A run of "
            + ranking.rows().get(0).algorithm().label()
            + " beats a run of "
            + ranking.rows().get(1).algorithm().label()
            + " "
            + Numbers.percent(own.get(0).effect(), 3)
            + " of the time. Its lead";
    if (close.isEmpty()) {
      double p = own.stream().mapToDouble(Statistics.Comparison::adjusted).max().orElseThrow();
      return wins
          + (own.size() == 1 ? "" : " over every rival")
          + " is unlikely to be chance (p "
          + (own.size() == 1 ? "= " : "≤ ")
          + Digits.of(p, 2)
          + ").";
    }
    int runs =
        ranking.rows().stream()
            .limit(2)
            .mapToInt(row -> row.values(ranking.measure()).length)
            .min()
            .orElseThrow();
    return runs < ranking.seedsNeeded()
        ? "With "
            + Phrases.count(runs, "run")
            + " there are too few seeds to tell whether that is chance: use at least "
            + ranking.seedsNeeded()
            + "."
        : wins + " over " + Phrases.list(close) + " could be chance.";
  }
}
