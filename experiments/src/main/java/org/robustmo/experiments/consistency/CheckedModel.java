package org.robustmo.experiments.consistency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.experiments.digest.FileWatch;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.journal.Purpose;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.store.CallTally;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Journal;
import org.robustmo.problem.UncertainProblem;

/**
 * An open model with its journal, which is checked against what a results folder holds of it. Every
 * simulation of a command goes through a problem that this gives. Thread-safe.
 */
public final class CheckedModel implements AutoCloseable {
  private final ProblemSpec problem;
  private final OpenModel model;
  private final ModelChecks checks;
  private final Optional<CallTally> tally;
  private final Map<Purpose, UncertainProblem<?>> views = new ConcurrentHashMap<>();
  private final Utilisation utilisation = new Utilisation();

  /** Outside a run, the first responses that came in a batch. */
  private final List<Call> firstBatch = new ArrayList<>();

  private volatile boolean hasSentBatch;

  /**
   * Calls and writes nothing yet.
   *
   * @param files the watch that the model was opened with
   * @param stored what the results folder holds of it, if there is such a folder
   */
  public CheckedModel(
      ProblemSpec problem,
      OpenModel model,
      FileWatch files,
      Optional<StoredModel> stored,
      Notes notes) {
    this.problem = problem;
    this.model = model;
    this.tally = stored.map(each -> CallTally.outsideRuns(each.root()));
    this.checks =
        new ModelChecks(
            problem,
            model,
            files,
            stored,
            calls -> count(Purpose.CHECK, calls),
            notes.withoutRepeats());
  }

  private void count(Purpose purpose, int calls) {
    tally.ifPresent(each -> each.add(purpose, calls));
  }

  /** The problem, for calls that belong to no run. */
  public UncertainProblem<?> problem(Purpose purpose) {
    return views.computeIfAbsent(
        purpose, unused -> recorded(model.problem(), purpose, "", calls -> count(purpose, calls)));
  }

  /** The problem that a run's own are derived from. They must pass through {@link #inRun}. */
  public UncertainProblem<?> forRuns() {
    return model.problem();
  }

  /** The problem, for a run's calls of one purpose. */
  public UncertainProblem<?> inRun(UncertainProblem<?> derived, Purpose purpose, RunDraft run) {
    // Most models in this process are so cheap that counting each call on the disk would be felt.
    boolean isDear = problem.source().isExternal() || problem.hasJournal();
    return isDear
        ? recorded(derived, purpose, run.id().toString(), calls -> run.count(purpose, calls))
        : derived;
  }

  private UncertainProblem<?> recorded(
      UncertainProblem<?> open, Purpose purpose, String run, IntConsumer counter) {
    return tally.isEmpty() && !problem.source().isExternal()
        ? open
        : open.withJournal(journalFor(purpose, run, false, counter));
  }

  /** The problem, whose calls are recorded under a purpose that depends on their design. */
  public UncertainProblem<?> problem(Function<List<String>, Purpose> purposes) {
    Map<Purpose, RequestJournal> journals = new ConcurrentHashMap<>();
    Function<Purpose, RequestJournal> made =
        each -> journalFor(each, "", true, calls -> count(each, calls));
    RequestJournal all =
        (design, scenarios) ->
            journals.computeIfAbsent(purposes.apply(design), made).openFor(design, scenarios);
    return model.problem().withJournal(all);
  }

  /** The limit on all its calls, of which there is none at first. */
  public CallLimit limit() {
    return checks.limit();
  }

  /** Whether the checks have found that it answers differently each time. */
  public boolean isRandom() {
    return checks.repeatability().isRandom();
  }

  /**
   * A random model's evaluations of a design are numbered. If many are under way at once, their
   * order is a matter of timing, so they are then numbered {@code byScenario}.
   */
  private RequestJournal journalFor(
      Purpose purpose, String run, boolean byScenario, IntConsumer counter) {
    IntConsumer onSent =
        calls -> {
          counter.accept(calls);
          hasSentBatch |= calls > 1 && problem.source().takesBatches();
        };
    Map<List<?>, Integer> evaluations = new ConcurrentHashMap<>();
    RequestJournal responses =
        (design, scenarios) -> {
          transaction().requireNoFault();
          Optional<ModelJournal> journal = checks.openJournal();
          if (journal.isEmpty()) {
            return RecordingJournal.EMPTY.open(design);
          }
          List<?> request =
              List.of(
                  design,
                  scenarios
                      .filter(unused -> byScenario)
                      .map(each -> each.number(0) + Arrays.toString(each.get(0))));
          String draw =
              checks.repeatability().isRandom()
                  ? run + " " + purpose + " " + evaluations.merge(request, 1, Integer::sum)
                  : "";
          Journal.Entry entry = journal.get().open(design, scenarios, draw);
          return checks.isVerified() ? entry : new CheckedOnMiss(entry, checks::verify);
        };
    return new RecordingJournal(purpose, limit().around(responses), onSent, this::note);
  }

  /** Returns what takes the call back. */
  private Runnable note(Call call) {
    utilisation.add(call.seconds(), System.nanoTime());
    // In this order, so that a commit knows the process of every response that it covers.
    Runnable inTransaction = transaction().note(call);
    Optional<Runnable> inHistory = checks.journal().map(journal -> journal.record(call));
    if (hasSentBatch && !checks.hasFinding() && !call.hasFailed()) {
      synchronized (firstBatch) {
        if (firstBatch.size() < Transaction.BASELINE
            && firstBatch.add(call)
            && firstBatch.size() == Transaction.BASELINE) {
          transaction().checkBatch(List.copyOf(firstBatch));
        }
      }
    }
    return () -> {
      inTransaction.run();
      inHistory.ifPresent(Runnable::run);
    };
  }

  /** Its responses that have yet to be committed. */
  public Transaction transaction() {
    return checks.transaction();
  }

  /**
   * Compares the model's files and a few of its responses with the stored ones, unless it has done
   * so. The first simulation would do it otherwise.
   *
   * @throws InvalidInputException if the model has changed, and stored work depends on the earlier
   *     one
   * @throws SimulationException if it does not work
   */
  public void verify() {
    checks.verify();
  }

  /**
   * Makes the checks that only one of a folder's processes need make before its runs, and takes
   * over the responses that come with the initial designs. No other process may be doing so.
   *
   * @throws InvalidInputException if the model has changed, or its responses depend on more than
   *     their requests
   * @throws SimulationException if it does not work
   */
  public void checkOnce() throws IOException {
    checks.checkOnce();
  }

  /** As {@link #verify}, and sees that the simulator works. This comes last before the runs. */
  public void verifyForRuns() {
    checks.verifyForRuns();
  }

  /**
   * A file that each of its processes overwrites, if it has only one worker and so takes turns with
   * other commands.
   */
  public Optional<String> reasonToTakeTurns() {
    return Optional.of(checks.repeatability().scratchFile())
        .filter(file -> !file.isEmpty() && problem.source().workers() == 1);
  }

  /**
   * How many calls were under way on average, from the start of the first to the end of the last.
   * The checks are left out.
   */
  public Optional<Double> meanCallsUnderWay() {
    return utilisation.mean();
  }

  @Override
  public void close() {
    model.close();
    transaction().settle();
    checks.journal().ifPresent(ModelJournal::close);
    tally.ifPresent(CallTally::close);
  }
}
