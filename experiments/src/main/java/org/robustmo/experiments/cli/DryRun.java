package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.run.CallForecast;
import org.robustmo.experiments.run.Durations;
import org.robustmo.experiments.run.TrialCalls;
import org.robustmo.experiments.store.ModelCalls;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.AlignedTable;

/** Says what a study will cost, and writes nothing. */
final class DryRun {
  /** Below so many seconds, a trial call is mostly Java warming up. */
  private static final double SHORTEST_TIMED = 1e-4;

  private DryRun() {}

  /**
   * The table of the calls that these runs need, by problem and purpose, with an estimate of their
   * time.
   */
  static String of(Study study, List<RunId> pending, Path root) {
    var table =
        new AlignedTable(
            List.of(
                "Problem", "Runs", "Pilot", "Search", "Scoring", "Holdout", "In all", "A call",
                "Time"));
    List<String> notes = new ArrayList<>();
    long allCalls = 0;
    double allSeconds = 0;
    int trials = 0;
    for (StudyProblem problem : study.problems()) {
      List<RunId> runs = pending.stream().filter(id -> id.problem().equals(problem)).toList();
      long pilot = CallForecast.before(problem, root, !runs.isEmpty());
      ModelCalls calls =
          runs.stream()
              .map(id -> CallForecast.of(study, Search.of(id, study)))
              .reduce(ModelCalls.NONE, ModelCalls::plus);
      long total = pilot + calls.total();
      TrialCalls.Timing timing =
          total == 0 ? new TrialCalls.Timing(0, 0) : TrialCalls.of(problem.problem());
      double seconds =
          total * timing.seconds() / problem.simulator().map(ExternalSimulator::workers).orElse(1);
      table.row(
          List.of(
              problem.name(),
              runs.size(),
              pilot,
              calls.search(),
              calls.scoring(),
              calls.holdout(),
              total,
              total == 0 ? "-" : Durations.of(timing.seconds()),
              Durations.of(seconds)));
      allCalls += total;
      allSeconds += seconds;
      trials += timing.calls();
      if (total > 0 && timing.seconds() < SHORTEST_TIMED) {
        notes.add(
            "A call of '"
                + AlignedTable.printable(problem.name())
                + "' is too quick to time well, and will take far less in a run.");
      }
      if (problem.retries() > 0 && total > 0) {
        notes.add("Retries of '" + AlignedTable.printable(problem.name()) + "' come on top.");
      }
      if (total > 0
          && problem.journal().filter(journal -> journal.hasAnswersIn(root)).isPresent()) {
        notes.add(
            "The journal of '"
                + AlignedTable.printable(problem.name())
                + "' has answers already, which will save calls.");
      }
    }
    notes.add(
        "The time is that of the models alone, shared among a simulator's workers. It comes from "
            + trials
            + " trial calls.");
    return table
        + "\nModel calls: at most "
        + allCalls
        + " in all, which take about "
        + Durations.of(allSeconds)
        + ".\n"
        + String.join("\n", notes)
        + "\n";
  }
}
