package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.experiments.analysis.AcrossProblems;
import org.robustmo.experiments.analysis.ComparisonTable;
import org.robustmo.experiments.analysis.Digits;
import org.robustmo.experiments.analysis.MeanRanks;
import org.robustmo.experiments.figure.CriticalDifferenceDiagram;

/** The algorithms across the problems: the comparison tables, the mean ranks and their tests. */
final class ComparisonSection {
  private ComparisonSection() {}

  /** Who has the best mean rank, and what that is worth. */
  static String verdict(MeanRanks ranks) {
    List<Double> means = ranks.test().meanRanks();
    double best = Collections.min(means);
    List<String> leaders =
        IntStream.range(0, means.size())
            .filter(i -> means.get(i) == best)
            .mapToObj(i -> ranks.algorithms().get(i).label())
            .toList();
    return "Across "
        + ranks.test().problems()
        + " problems, "
        + Phrases.list(leaders)
        + (leaders.size() == 1 ? " comes" : " come")
        + " first by "
        + Phrases.axis(ranks.measure().indicator())
        + ". On each problem the algorithms are ranked from 1, the best, to "
        + means.size()
        + (leaders.size() == 1 ? ". Its" : ". Their")
        + " mean rank is "
        + Digits.of(best, 3)
        + ". "
        + ranks.finding();
  }

  /** Every measure's tables are exported, whether or not they are worth showing. */
  static List<Block> blocks(List<AcrossProblems> measures, Exports exports) {
    List<Block> blocks = new ArrayList<>();
    for (AcrossProblems across : measures) {
      List<Block> own = new ArrayList<>();
      own.add(
          new Block.Heading(
              "By "
                  + Phrases.axis(across.measure().indicator())
                  + ", under "
                  + across.measure().robustness()));
      across.ranks().ifPresent(ranks -> own.add(new Block.Text(verdict(ranks))));
      own.addAll(tables(across, exports));
      across.ranks().ifPresent(ranks -> own.addAll(ranks(ranks, exports)));
      if (!across.notes().isEmpty()) {
        own.add(new Block.Note(String.join(" ", across.notes())));
      }
      if (across.isWorthShowing()) {
        blocks.addAll(own);
      }
    }
    return blocks;
  }

  /** The statistic that the study asks for, and then the other. */
  private static List<Block> tables(AcrossProblems across, Exports exports) {
    List<Block> blocks = new ArrayList<>();
    for (ComparisonTable.Statistic statistic : ComparisonTable.Statistic.values()) {
      ComparisonTable table = across.table(statistic);
      Block sheet =
          exports.table(
              "comparison-" + exports.name(across.measure()) + "-" + statistic,
              Sheets.withTotals(
                  table.title(),
                  ("The best is in bold. " + table.legend()).strip(),
                  table.rows(),
                  table.csv()));
      if (statistic == ComparisonTable.Statistic.of(across.study())) {
        blocks.add(0, sheet);
      } else {
        blocks.add(new Block.Fold("The same table with " + statistic + "s", List.of(sheet)));
      }
    }
    return blocks;
  }

  private static List<Block> ranks(MeanRanks ranks, Exports exports) {
    String name = exports.name(ranks.measure());
    List<CriticalDifferenceDiagram.Entry> entries =
        IntStream.range(0, ranks.algorithms().size())
            .mapToObj(
                i ->
                    new CriticalDifferenceDiagram.Entry(
                        ranks.algorithms().get(i).label(),
                        ranks.test().meanRanks().get(i),
                        exports.style(ranks.algorithms().get(i))))
            .toList();
    String svg =
        new CriticalDifferenceDiagram(entries, ranks.test().criticalDifference())
            .svg(ranks.title() + (ranks.hasEnoughProblems() ? "" : ". Too few problems to tell"));
    return List.of(
        exports.table(
            "ranks-" + name,
            Sheets.rounded(
                ranks.title(), ranks.finding() + " " + ranks.statistics(), ranks.table(), 3)),
        new Block.Figures(
            "Critical-difference diagram",
            List.of(exports.figure("critical-difference-" + name, "", svg))),
        new Block.Note(
            "A lower mean rank is better: rank 1 goes to the best median on a problem. A bar joins algorithms that Nemenyi's test cannot tell apart. It allows for all pairs, so Holm's tests against the control may find more."));
  }
}
