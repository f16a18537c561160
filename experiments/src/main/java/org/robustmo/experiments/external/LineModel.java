package org.robustmo.experiments.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.journal.ResponseLog;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.problem.UncertainProblem;

/**
 * A simulator that speaks the line protocol. Its responses carry no id, so after a stray line of
 * numbers each goes to the request after its own. That is known not to have happened only once a
 * process has ended without a line to spare, so a commit ends every process. Nobody can tell when a
 * desynchronisation began, so it is never retried, and rolls back all the work since the last
 * commit. Thread-safe.
 */
final class LineModel implements OpenModel {
  private static final Duration LONGEST_UNCOMMITTED = Duration.ofMinutes(5);

  private final Program program;
  private final WorkerPool<LineWorker> pool;
  private final UncertainProblem<?> problem;
  private final AtomicLong checks = new AtomicLong();
  private final List<Consumer<String>> undos = new ArrayList<>();
  private volatile @Nullable CommitMarks marks;
  private volatile @Nullable String fault;
  private volatile long committedAt = System.nanoTime();

  LineModel(
      UncertainProblem<?> described,
      Program program,
      Signature signature,
      Optional<ModelJournal> journal) {
    this.program = program;
    this.pool =
        new WorkerPool<>(
            program, number -> new LineWorker(program, signature.outputs(), number, this));
    this.problem =
        new ExternalSimulator(calls -> pool.run(signature.asNumbers(calls))).serving(described);
    journal.ifPresent(each -> each.loadWith(log -> load(log, each.folder())));
  }

  private void load(ResponseLog log, JournalFolder folder) {
    var own = new CommitMarks(log, this, !folder.repeatCheck().orElse("").isEmpty());
    log.load(own::trustedLength);
    pool.forEach(worker -> worker.noteIn(own));
    marks = own;
  }

  @Override
  public UncertainProblem<?> problem() {
    return problem;
  }

  @Override
  public long ownCalls() {
    return checks.get();
  }

  @Override
  public void commit() {
    committedAt = System.nanoTime();
    Optional<Runnable> mark = Optional.ofNullable(marks).map(CommitMarks::markOfResponsesSoFar);
    Set<Consumer<String>> settled;
    synchronized (undos) {
      settled = Set.copyOf(undos);
    }
    pool.forEach(LineWorker::commit);
    requireSynchronised();
    mark.ifPresent(Runnable::run);
    synchronized (undos) {
      undos.removeAll(settled);
    }
  }

  @Override
  public boolean commitIfDue() {
    boolean isDue = System.nanoTime() - committedAt > LONGEST_UNCOMMITTED.toNanos();
    if (isDue) {
      commit();
    }
    return isDue;
  }

  /**
   * The processes live on, and are only watched for a while. That finds all but a spare line that
   * is far slower than the others.
   */
  @Override
  public void prepare() {
    pool.forEach(LineWorker::awaitQuiet);
    requireSynchronised();
  }

  @Override
  public void onRollback(Consumer<String> undo) {
    synchronized (undos) {
      undos.add(undo);
      Optional.ofNullable(fault).ifPresent(this::undoAll);
    }
  }

  /** Rolls back, since the program had this line to spare, and throws. */
  void rollBack(String surplus) {
    String reason =
        "the simulator '%s' wrote more lines of numbers than it was sent, such as '%s'. Its answers may have gone to the wrong designs, so they are not kept\n  %s"
            .formatted(
                Excerpt.of(String.join(" ", program.command())),
                Excerpt.of(surplus.strip()),
                Worker.CHATTER);
    fault = reason;
    Optional.ofNullable(marks).ifPresent(CommitMarks::rollBack);
    undoAll(reason);
    requireSynchronised();
  }

  private void undoAll(String reason) {
    synchronized (undos) {
      while (!undos.isEmpty()) {
        undos.remove(0).accept(reason);
      }
    }
  }

  boolean isSynchronised() {
    return fault == null;
  }

  void requireSynchronised() {
    String known = fault;
    if (known != null) {
      throw new SimulationException(known, null);
    }
  }

  /**
   * Sends a line again, and says whether the response is this one.
   *
   * @throws CallFailure if the simulator gives none
   */
  boolean repeats(double[] line, String response) throws CallFailure {
    checks.incrementAndGet();
    var call =
        new OneCall(
            Arrays.copyOf(line, line.length - (program.scenarioIndex() ? 1 : 0)),
            new double[0],
            (int) line[line.length - 1]);
    return Arrays.equals(call.responseOf(pool), Lines.numbers(response).orElse(null));
  }

  @Override
  public void close() {
    pool.forEach(Worker::stop);
  }
}
