package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.table.AlignedTable;

/**
 * One measure on all the problems that have it.
 *
 * @param rankings one for each such problem, none of them empty
 * @param ranks present if two algorithms have runs on all of two or more problems
 */
public record AcrossProblems(Study study, List<Ranking> rankings, Optional<MeanRanks> ranks) {

  /** One for each measure, the headline first. */
  static List<AcrossProblems> of(Study study, List<League> leagues) {
    List<League> played =
        leagues.stream().filter(league -> !league.headline().rows().isEmpty()).toList();
    return played.stream()
        .flatMap(league -> league.rankings().stream())
        .map(ranking -> ranking.measure().in(ScenarioSet.SEARCH))
        .distinct()
        .map(
            measure -> played.stream().flatMap(league -> league.ranking(measure).stream()).toList())
        .map(rankings -> new AcrossProblems(study, rankings, MeanRanks.of(study, rankings)))
        .toList();
  }

  /** The indicator and robustness. Its scenarios are those of the first problem. */
  public RunScore.Measure measure() {
    return rankings.get(0).measure();
  }

  /** Whether its table adds anything to the leagues. */
  public boolean isWorthShowing() {
    return study.algorithms().size() > 1
        && (study.problems().size() > 1 || study.control().isPresent());
  }

  /** The problems by the algorithms. */
  public ComparisonTable table(ComparisonTable.Statistic statistic) {
    return new ComparisonTable(study, rankings, statistic);
  }

  /** What a reader of the tables needs to know. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (study.control().isEmpty()) {
      notes.add("To test each algorithm against one of them, add 'control: LABEL' to the study.");
    } else if (study.seeds() < Statistics.seedsNeeded(2)) {
      notes.add("With fewer than " + Statistics.seedsNeeded(2) + " seeds, no mark can be + or −.");
    }
    ranks()
        .ifPresent(
            ranks -> {
              List<String> leftOut =
                  study.algorithms().stream()
                      .filter(algorithm -> !ranks.algorithms().contains(algorithm))
                      .map(StudyAlgorithm::label)
                      .toList();
              if (!leftOut.isEmpty()) {
                notes.add(
                    "The mean ranks leave out what has no runs on some problem: "
                        + String.join(", ", leftOut)
                        + ".");
              }
              if (rankings.stream().map(ranking -> ranking.problem().baseName()).distinct().count()
                  < rankings.size()) {
                notes.add(
                    "In the mean ranks a swept problem counts once, by the algorithms' mean ranks over its values.");
              }
            });
    return notes;
  }

  String text() {
    ComparisonTable table = table(ComparisonTable.Statistic.of(study));
    List<List<Object>> starred =
        table.rows().stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                cell instanceof ComparisonTable.Cell each && each.best()
                                    ? each + " *"
                                    : cell)
                        .toList())
            .toList();
    return table.title()
        + "\n"
        + AlignedTable.of(starred)
        + AlignedTable.printable("*: the best. " + table.legend()).strip()
        + "\n"
        + ranks()
            .map(
                ranks ->
                    "\n"
                        + ranks.title()
                        + "\n"
                        + AlignedTable.of(ranks.table())
                        + ranks.finding()
                        + "\n"
                        + ranks.statistics()
                        + "\n")
            .orElse("");
  }
}
