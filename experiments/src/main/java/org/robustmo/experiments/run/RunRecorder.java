package org.robustmo.experiments.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.robustmo.SimulationException;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.document.Csv;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.framework.RunListener;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.store.Cost;
import org.robustmo.experiments.store.Failures;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.table.Designs;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Evaluator;

/**
 * Follows one search: counts what it spends, takes snapshots, and stores the set that is scored.
 */
final class RunRecorder implements RunListener {
  private final Search search;
  private final boolean scoresAll;
  private final SnapshotSchedule schedule;
  private final RunScoring scoring;
  private final Set<Design> tried = new LinkedHashSet<>();

  /** By the evaluations so far. Of two with the same count, the later stands. */
  private final Map<Long, List<Design>> snapshots = new LinkedHashMap<>();

  private final Evaluator<?> searching;
  private final long startNanos = System.nanoTime();

  /** That of an earlier attempt whose search is taken up. */
  private Cost earlier = Cost.NOTHING;

  /** As of the last design that was noted; the account may already hold the next. */
  private long evaluations;

  private long simulations;
  private long nextSnapshot;
  private Failures failures = Failures.NONE;

  RunRecorder(Study study, Search search) {
    this.search = search;
    this.scoresAll = study.scoresAll() && search.id().algorithm().imported().isEmpty();
    this.schedule = new SnapshotSchedule(study, search);
    this.scoring = new RunScoring(study, search, this::note);
    this.searching =
        Evaluator.of(search.id().algorithm().searched(search.id().problem()), search.limit());
    this.nextSnapshot = schedule.after(0);
  }

  private void note(Failures more) {
    failures = failures.plus(more);
  }

  @Override
  public Evaluator<?> account() {
    return searching;
  }

  @Override
  public synchronized void evaluated(Design design, Outcomes outcomes) {
    catchUp();
    note(Failures.of(outcomes));
    scoring.remember(design, outcomes);
    if (scoresAll) {
      tried.add(design);
    }
    // This bounds what a slip, or the kill of a random simulator, can cost the journal.
    search
        .id()
        .problem()
        .simulator()
        .filter(
            simulator -> search.id().problem().journal().isPresent() && simulator.isDueToConfirm())
        .ifPresent(ExternalSimulator::confirm);
  }

  private void catchUp() {
    evaluations = searching.evaluations();
    simulations = searching.simulations();
  }

  @Override
  public synchronized void offer(Supplier<List<Design>> answer) {
    long done = search.progress(evaluations, simulations);
    if (done >= nextSnapshot && done < search.evaluations()) {
      List<Design> designs = scoresAll ? List.copyOf(tried) : answer.get();
      if (!designs.isEmpty()) {
        snapshot(designs);
        nextSnapshot = schedule.after(done);
      }
    }
  }

  /** A point on a curve is not worth a search, so the model may fail for it. */
  private void snapshot(List<Design> designs) {
    try {
      scoring.snapshot(designs, evaluations, simulations);
      snapshots.put(evaluations, designs);
    } catch (SimulationException e) {
      note(new Failures(1, 0, "a snapshot was left out, since " + e.getMessage()));
    }
  }

  /**
   * Stores the run, given the search's final answer.
   *
   * @return why its designs could not be scored, if they could not
   */
  Optional<String> finish(List<Design> answer, RunDraft draft) throws IOException {
    catchUp();
    List<Design> scored = scoresAll ? List.copyOf(tried) : answer;
    Check.that(
        !answer.isEmpty() && !scored.isEmpty(),
        "the algorithm returned no solutions, after %d evaluations",
        evaluations);
    draft.writeDesigns(scored);
    snapshots.put(evaluations, scored);
    var csv = new StringBuilder(Csv.header(snapshotTable(0, List.of())));
    snapshots.forEach((count, designs) -> csv.append(Csv.rows(snapshotTable(count, designs))));
    Files.writeString(draft.folder().resolve("snapshots.csv"), csv);
    return scoring.finish(scored, evaluations, simulations, draft);
  }

  private DataTable<Integer> snapshotTable(long evaluations, List<Design> designs) {
    return DataTable.ofPositions(designs.size())
        .count("set", i -> evaluations)
        .text("design", Designs::name)
        .texts(search.id().problem().problem().space().names(), i -> designs.get(i).values());
  }

  /** As {@link #finish}, for a search that an earlier attempt has left in the draft. */
  Optional<String> finishEarlier(StoredRun searched, RunDraft draft) throws IOException {
    earlier = searched.cost();
    failures = earlier.failures();
    scoring.resume(searched);
    return scoring.finish(searched.designs(), earlier.evaluations(), earlier.simulations(), draft);
  }

  Cost cost() {
    return new Cost(
            earlier.evaluations() + searching.evaluations(),
            earlier.simulations() + searching.simulations(),
            Math.rint(1e3 * earlier.seconds() + (System.nanoTime() - startNanos) / 1e6) / 1e3,
            failures,
            scoring.modelCalls(searching.modelCalls()))
        .afterCallsOf(earlier);
  }

  /** The simulations that it has requested so far, whoever answered. Thread-safe. */
  long requests() {
    return searching.simulations() + scoring.requests();
  }
}
