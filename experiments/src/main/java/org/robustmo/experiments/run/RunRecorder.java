package org.robustmo.experiments.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.robustmo.SimulationException;
import org.robustmo.experiments.consistency.CheckedModel;
import org.robustmo.experiments.consistency.Transaction;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.document.Csv;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.Failures;
import org.robustmo.experiments.store.RunCounts;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.table.Designs;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.UncertainProblem;

/** Counts what one run spends, and stores its snapshots and the set that is scored. */
final class RunRecorder {
  private final ProblemSpec problem;
  private final Transaction transaction;
  private final RunScoring scoring;

  /** By the evaluations so far. Of two with the same count, the later stands. */
  private final Map<Long, List<Design>> snapshots = new LinkedHashMap<>();

  private final Evaluator<?> searching;
  private final long startNanos = System.nanoTime();

  /** That of an earlier attempt whose search is taken up. */
  private RunCounts earlier = RunCounts.NOTHING;

  private Failures failures = Failures.NONE;

  /**
   * Prepares to record a run.
   *
   * @param scored the problem in the search scenarios of the run's seed
   * @param searching counts its search, and holds that to its budget
   * @param curves the scenarios in which it has convergence curves
   */
  RunRecorder(
      StudySpec study,
      RunDraft draft,
      CheckedModel model,
      UncertainProblem<?> scored,
      Evaluator<?> searching,
      List<ScenarioSet> curves) {
    this.problem = draft.id().problem();
    this.transaction = model.transaction();
    this.searching = searching;
    this.scoring =
        new RunScoring(
            study, draft.id(), purpose -> model.inRun(scored, purpose, draft), curves, this::note);
  }

  private void note(Failures more) {
    failures = failures.plus(more);
  }

  Evaluator<?> searching() {
    return searching;
  }

  void evaluated(Design design, Outcomes outcomes) {
    note(Failures.of(outcomes));
    scoring.remember(design, outcomes);
    if (problem.hasJournal()) {
      // This bounds what a rollback, or a kill, can cost the journal.
      transaction.commitIfDue();
    }
  }

  /** A point on a curve is not worth a search, so the model may fail for it. */
  void snapshot(List<Design> designs, long evaluations, long simulations) {
    try {
      scoring.snapshot(designs, evaluations, simulations);
      snapshots.put(evaluations, designs);
    } catch (SimulationException e) {
      note(new Failures(1, 0, "a snapshot was left out, since " + e.getMessage()));
    }
  }

  /**
   * Stores the run, given the set that is scored.
   *
   * @return why its designs could not be scored, if they could not
   */
  Optional<String> finish(List<Design> scored, RunDraft draft) throws IOException {
    long evaluations = searching.evaluations();
    Check.that(
        !scored.isEmpty(),
        "the algorithm returned no solutions, after %d evaluations",
        evaluations);
    draft.writeDesigns(scored);
    snapshots.put(evaluations, scored);
    var csv = new StringBuilder(Csv.header(snapshotTable(0, List.of())));
    snapshots.forEach((count, designs) -> csv.append(Csv.rows(snapshotTable(count, designs))));
    Files.writeString(draft.folder().resolve("snapshots.csv"), csv);
    return scoring.finish(scored, evaluations, searching.simulations(), draft);
  }

  private DataTable<Integer> snapshotTable(long evaluations, List<Design> designs) {
    return DataTable.ofPositions(designs.size())
        .count("set", i -> evaluations)
        .text("design", Designs::name)
        .texts(problem.model().space().names(), i -> designs.get(i).values());
  }

  /** As {@link #finish}, for a search that an earlier attempt has left in the draft. */
  Optional<String> finishEarlier(StoredRun searched, RunDraft draft) throws IOException {
    earlier = searched.cost();
    failures = earlier.failures();
    scoring.resume(searched);
    return scoring.finish(searched.designs(), earlier.evaluations(), earlier.simulations(), draft);
  }

  RunCounts cost() {
    return new RunCounts(
        earlier.evaluations() + searching.evaluations(),
        earlier.simulations() + searching.simulations(),
        Math.rint(1e3 * earlier.seconds() + (System.nanoTime() - startNanos) / 1e6) / 1e3,
        failures,
        earlier.calls() == null ? null : scoring.modelCalls(searching.modelCalls()));
  }

  /** The simulations that it has requested so far, from the model or its journal. Thread-safe. */
  long requests() {
    return searching.simulations() + scoring.requests();
  }
}
