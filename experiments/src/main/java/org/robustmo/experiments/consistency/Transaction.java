package org.robustmo.experiments.consistency;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.journal.SegmentFiles.Mark;
import org.robustmo.experiments.spec.OpenModel;

/**
 * The responses that a model has given since they were last found to be sound. Work that rests on
 * them is provisional until they are committed. Thread-safe.
 *
 * <p>They are unsound if a stray line has given them to the wrong requests, or if the model has
 * changed in a way that its files do not show. Nobody can tell when either began, so it is never
 * retried, and rolls back all the work since the last commit.
 */
public final class Transaction {
  /** So many earlier responses are asked for again, to see whether the model is still the same. */
  static final int BASELINE = 2;

  /** Beyond a command's last commit, that costs at most one call in so many. */
  static final int CALLS_PER_CHECK = 100;

  private static final Duration LONGEST_UNCOMMITTED = Duration.ofMinutes(5);

  /** A run is stored without that check if the last was made so recently. */
  private static final Duration LONGEST_UNCHECKED = Duration.ofSeconds(10);

  private final ModelChecks owner;
  private final OpenModel model;
  private final boolean canDesynchronise;
  private final LastResponses last = new LastResponses();
  private final List<Consumer<String>> undos = new ArrayList<>();
  private final AtomicLong uncommitted = new AtomicLong();
  private final AtomicLong unchecked = new AtomicLong();
  private final AtomicLong withdrawn = new AtomicLong();
  private volatile List<Call> baseline = List.of();
  private volatile boolean baselineIsOfBatch;
  private volatile @Nullable String fault;
  private volatile long committedAt = System.nanoTime();
  private long checkedAt = System.nanoTime();
  private Mark committed = Mark.START;
  private boolean hasLostProcess;

  Transaction(ModelChecks owner, OpenModel model, boolean canDesynchronise) {
    this.owner = owner;
    this.model = model;
    this.canDesynchronise = canDesynchronise;
  }

  /**
   * Hears of a call, and returns what to do if it is taken back. That happens only to all of a
   * process's responses.
   */
  Runnable note(Call call) {
    last.note(call);
    uncommitted.incrementAndGet();
    unchecked.incrementAndGet();
    return () -> {
      withdrawn.incrementAndGet();
      var unused = last.remove(Set.of(call.process()));
    };
  }

  /** Has these responses asked for again at each commit. The checks so far count as committed. */
  synchronized void holdTo(List<Call> responses) {
    baseline = responses.stream().filter(call -> !call.hasFailed()).limit(BASELINE).toList();
    if (uncommitted.get() == 0) {
      owner.journal().ifPresent(journal -> confirm(journal.mark()));
    }
  }

  /**
   * Has these responses, which came in a batch, asked for alone at the next commit, which is due at
   * once.
   */
  void checkBatch(List<Call> responses) {
    baselineIsOfBatch = true;
    baseline = responses;
  }

  /**
   * Makes sure that every response so far is sound. This may be slow.
   *
   * @throws SimulationException if they are not. They have then been rolled back
   */
  public synchronized void commit() {
    committedAt = System.nanoTime();
    Optional<Mark> mark = owner.journal().map(ModelJournal::mark);
    long withdrawnBefore = withdrawn.get();
    Set<Long> processes = last.processes();
    List<Consumer<String>> settled;
    synchronized (undos) {
      settled = List.copyOf(undos);
    }
    boolean hasNew = uncommitted.getAndSet(0) > 0;
    if (canDesynchronise) {
      model.restart();
    }
    check(hasNew);
    var unused = last.remove(processes);
    // What takes a response back may lie after the mark, although the response lies before it.
    mark.filter(each -> withdrawn.get() == withdrawnBefore).ifPresent(this::confirm);
    synchronized (undos) {
      undos.removeAll(settled);
    }
  }

  private void confirm(Mark mark) {
    committed = mark;
    owner.journal().filter(unused -> canDesynchronise).ifPresent(journal -> journal.confirm(mark));
  }

  /**
   * Commits if much work would otherwise be at risk, and says whether all the responses so far are
   * sound.
   */
  public boolean commitIfDue() {
    boolean isDue =
        baselineIsOfBatch
            || (hasPassed(LONGEST_UNCOMMITTED, committedAt)
                && uncommitted.get() >= (long) CALLS_PER_CHECK * baseline.size());
    if (isDue) {
      commit();
    }
    return isDue || (!canDesynchronise && baseline.isEmpty());
  }

  private static boolean hasPassed(Duration time, long since) {
    return System.nanoTime() - since > time.toNanos();
  }

  /**
   * Makes a quick check, before work is stored that has not been committed. The processes live on.
   *
   * @throws SimulationException if it shows that responses are unsound
   */
  public synchronized void prepare() {
    model.awaitQuiet();
    check(
        hasPassed(LONGEST_UNCHECKED, checkedAt)
            && unchecked.get() >= (long) CALLS_PER_CHECK * BASELINE);
  }

  private void check(boolean withBaseline) {
    Set<Long> lost = model.takeLostProcesses();
    hasLostProcess |= !lost.isEmpty();
    requireSound();
    List<Call> doubtful = last.remove(lost);
    if (!doubtful.isEmpty()) {
      doubt(doubtful)
          .ifPresent(
              reason ->
                  rollBack(
                      "a process of the simulator of '%s' ended before its answers were confirmed, and %s. They may have slipped by a line and gone to the wrong designs, so they are not kept"
                          .formatted(owner.name(), reason)));
    }
    if (withBaseline && !baseline.isEmpty()) {
      checkBaseline();
    }
    requireSound();
  }

  /** Why these last responses of lost processes do not confirm their others, if they do not. */
  private Optional<String> doubt(List<Call> doubtful) {
    String random = "a random simulator cannot show that they belong to their requests";
    if (owner.repeatability().isRandom()) {
      return Optional.of(random);
    }
    try {
      return owner.compare(doubtful, true).stream()
          .findFirst()
          .map(
              each ->
                  owner.repeatability().isRandom()
                      ? random
                      : "it now gives a different answer: " + each.in(model.problem()));
    } catch (SimulationException e) {
      requireSound();
      return Optional.of("they cannot be asked for again, since " + e.getMessage());
    }
  }

  private void checkBaseline() {
    List<Call> asked = baseline;
    boolean isOfBatch = baselineIsOfBatch;
    baseline = isOfBatch ? List.of() : asked;
    baselineIsOfBatch = false;
    checkedAt = System.nanoTime();
    unchecked.set(0);
    // Only a process that has replaced another may have loaded other code.
    if (hasLostProcess && !canDesynchronise) {
      model.restart();
    }
    hasLostProcess = false;
    List<Difference> differences;
    try {
      differences = owner.compare(asked, false);
    } catch (SimulationException e) {
      return; // A model that no longer works says nothing against its earlier responses.
    }
    if (owner.repeatability().isRandom()) {
      baseline = List.of();
      return;
    }
    differences.stream()
        .filter(each -> !each.later().hasFailed() && !(isOfBatch && each.isNegligible(asked)))
        .findFirst()
        .map(each -> each.in(model.problem()))
        .ifPresent(
            difference ->
                rollBack(
                    isOfBatch
                        ? RepeatCheck.dependenceOnBatch(owner.name(), difference)
                        : "the simulator of '%s' has changed while it was running, and gives different answers: %s. Those since the last check are not kept"
                            .formatted(owner.name(), difference)));
  }

  /**
   * Has the action undo provisional work, given the reason in words for the user, if the responses
   * so far are ever rolled back.
   */
  public void onRollback(Consumer<String> undo) {
    synchronized (undos) {
      undos.add(undo);
      Optional.ofNullable(fault).ifPresent(this::undoAll);
    }
  }

  private void rollBack(String reason) {
    if (fault == null) {
      fault = reason;
      owner.journal().ifPresent(journal -> journal.rollBack(committed));
      undoAll(reason);
    }
  }

  private void undoAll(String reason) {
    synchronized (undos) {
      while (!undos.isEmpty()) {
        undos.remove(0).accept(reason);
      }
    }
  }

  /** Rolls back if the model is known to be desynchronised. */
  synchronized void settle() {
    model.desynchronisation().ifPresent(this::rollBack);
  }

  private void requireSound() {
    settle();
    requireNoFault();
  }

  /** Throws if it has rolled back, since no later response could then be committed. */
  void requireNoFault() {
    String known = fault;
    if (known != null) {
      throw new SimulationException(known, null);
    }
  }
}
