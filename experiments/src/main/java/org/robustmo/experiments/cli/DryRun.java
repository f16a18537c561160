package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.robustmo.experiments.consistency.CheckForecast;
import org.robustmo.experiments.consistency.StoredModel;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.document.PlainText;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.run.Durations;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.RunPlan;
import org.robustmo.experiments.run.StudyChecks;
import org.robustmo.experiments.run.TrialCalls;
import org.robustmo.experiments.run.WorkerUse;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.ModelCalls;
import org.robustmo.experiments.store.RunId;

/** Says what a study will cost, and writes nothing. */
final class DryRun {
  /** Below so many seconds, a trial call is mostly Java warming up. */
  private static final double SHORTEST_TIMED = 1e-4;

  /**
   * The calls that one problem's runs need, and the time of some trial calls.
   *
   * @param rounds how many calls one after another take as long as all of them do on its workers
   */
  private record Row(
      ProblemSpec problem,
      int runs,
      long pilot,
      ModelCalls calls,
      double rounds,
      TrialCalls.Timing timing) {
    static Row of(
        WorkerUse pending,
        ProblemSpec problem,
        Map<RunId, ModelCalls> holdouts,
        OpenModels models,
        StoredModel stored) {
      StudySpec study = pending.study();
      List<RunId> runs =
          pending.runs().stream().filter(id -> id.problem().equals(problem)).toList();

      ModelCalls calls =
          runs.stream()
              .map(id -> holdouts.getOrDefault(id, RunPlan.of(id, study).forecast()))
              .reduce(ModelCalls.NONE, ModelCalls::plus);
      int takenUp = (int) runs.stream().filter(holdouts::containsKey).count();
      long pilot =
          StudyChecks.callsBeforeRuns(study, problem, models, stored, calls.total(), takenUp);
      TrialCalls.Timing timing =
          pilot + calls.total() == 0
              ? new TrialCalls.Timing(0, 0)
              : TrialCalls.of(models.problem(problem));
      Map<AlgorithmSpec, Integer> used = new HashMap<>();
      double ofSearches =
          runs.stream()
              .filter(id -> !holdouts.containsKey(id))
              .mapToDouble(
                  id ->
                      (double) RunPlan.of(id, study).forecast().search()
                          / used.computeIfAbsent(id.algorithm(), unused -> pending.of(id)))
              .sum();
      double rounds =
          ofSearches
              + (double) (pilot + calls.scoring() + calls.holdout()) / problem.source().workers();
      return new Row(problem, runs.size(), pilot, calls, rounds, timing);
    }

    long total() {
      return pilot + calls.total();
    }

    double seconds() {
      return rounds * timing.seconds();
    }
  }

  private DryRun() {}

  /**
   * The table of the calls that these runs need, by problem and purpose, with an estimate of their
   * time.
   *
   * @param holdouts the calls of those that lack only their holdout
   */
  static String of(
      WorkerUse pending,
      Map<RunId, ModelCalls> holdouts,
      OpenModels models,
      Map<String, StoredModel> stored) {
    Function<ProblemSpec, StoredModel> storedOf =
        problem -> Objects.requireNonNull(stored.get(problem.name()));
    List<Row> rows =
        pending.study().problems().stream()
            .map(problem -> Row.of(pending, problem, holdouts, models, storedOf.apply(problem)))
            .toList();
    DataTable<Row> table =
        DataTable.of(rows)
            .text("Problem", row -> row.problem().name())
            .count("Runs", Row::runs)
            .count("Pilot", Row::pilot)
            .count("Search", row -> row.calls().search())
            .count("Scoring", row -> row.calls().scoring())
            .count("Holdout", row -> row.calls().holdout())
            .count("In all", Row::total)
            .text("A call", row -> row.total() == 0 ? "-" : Durations.of(row.timing().seconds()))
            .text("Time", row -> Durations.of(row.seconds()));
    long calls = rows.stream().mapToLong(Row::total).sum();
    String time = Durations.of(rows.stream().mapToDouble(Row::seconds).sum());
    List<String> notes = new ArrayList<>();
    long further =
        rows.stream()
            .mapToLong(row -> CheckForecast.afterFailures(row.problem(), row.total()))
            .sum();
    notes.add(
        further == 0
            ? "Model calls: at most %s in all, which take about %s.".formatted(calls, time)
            : "Model calls: at most %s in all, with an allowance for failures. If none fails, they are up to %s, which take about %s."
                .formatted(calls + further, calls, time));
    rows.stream()
        .filter(row -> row.total() > 0)
        .forEach(row -> notes.addAll(notes(row, storedOf.apply(row.problem()).root())));
    notes.add(
        "The time is that of the models alone, shared among the workers that each algorithm can use. It comes from %s trial calls."
            .formatted(rows.stream().mapToInt(row -> row.timing().calls()).sum()));
    return PlainText.of(List.of(new Block.Table("Model calls", table), new Block.Note(notes)));
  }

  private static List<String> notes(Row row, Path root) {
    ProblemSpec problem = row.problem();
    String name = "'" + problem.name() + "'";
    List<String> notes = new ArrayList<>();
    if (row.timing().seconds() < SHORTEST_TIMED) {
      notes.add(
          "A call of " + name + " is too quick to time well, and will take far less in a run.");
    }

    if (problem.journalIn(root).filter(JournalFolder::hasResponses).isPresent()) {
      notes.add("The journal of " + name + " has answers already, which will save calls.");
    }
    return notes;
  }
}
