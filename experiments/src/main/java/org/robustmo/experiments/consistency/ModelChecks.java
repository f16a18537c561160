package org.robustmo.experiments.consistency;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.experiments.digest.FileWatch;
import org.robustmo.experiments.digest.FingerprintLog;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.journal.SegmentFiles;
import org.robustmo.experiments.journal.SegmentFiles.Mark;
import org.robustmo.experiments.spec.ModelSpec;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.Repeatability;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/**
 * Checks a model against what a results folder holds of it, and only then lets it add to that.
 * Thread-safe.
 */
final class ModelChecks {
  private final ProblemSpec problem;
  private final OpenModel model;
  private final FileWatch files;
  private final IntConsumer onSent;
  private final Notes notes;
  private final Transaction transaction;
  private final CallLimit limit = new CallLimit();

  /** Neither is there for a model whose responses are not kept. */
  private volatile Optional<StoredModel> stored;

  private volatile Optional<ModelJournal> journal = Optional.empty();
  private volatile Repeatability repeatability = Repeatability.EXACT;
  private volatile boolean hasFinding;
  private volatile boolean isVerified;
  private @Nullable InvalidInputException refusal;
  private boolean hasBeenAsked;
  private Optional<FingerprintLog> fingerprints = Optional.empty();

  /** The consumer hears of the calls that the checks make. */
  ModelChecks(
      ProblemSpec problem,
      OpenModel model,
      FileWatch files,
      Optional<StoredModel> stored,
      IntConsumer onSent,
      Notes notes) {
    this.problem = problem;
    this.model = model;
    this.files = files;
    this.stored = stored;
    this.onSent = onSent;
    this.notes = notes;
    this.transaction = new Transaction(this, model, problem.source().canDesynchronise());
    recallFinding();
  }

  /** Whether the model is the user's, so that it may change in ways that no study shows. */
  static boolean canChange(ProblemSpec problem) {
    return problem.source().isExternal() || problem.source().isUsersClass();
  }

  /** Whether it matters enough if the model is random. */
  static boolean needsRepeatCheck(ProblemSpec problem) {
    return problem.source().isExternal() || (canChange(problem) && problem.hasJournal());
  }

  String name() {
    return problem.name();
  }

  CallLimit limit() {
    return limit;
  }

  Transaction transaction() {
    return transaction;
  }

  Repeatability repeatability() {
    return repeatability;
  }

  /** Whether a repeat check has been made, by any command. */
  boolean hasFinding() {
    return hasFinding;
  }

  boolean isVerified() {
    return isVerified;
  }

  /** The journal, once it has been opened. */
  Optional<ModelJournal> journal() {
    return journal;
  }

  private boolean has(Predicate<Access> access) {
    return stored.map(StoredModel::access).filter(access).isPresent();
  }

  /** The journal, ready for lookups. Unless the command only reads, the model is verified first. */
  Optional<ModelJournal> openJournal() {
    if (!has(Access.READ::equals)) {
      verify();
    } else if (journal.isEmpty()) {
      synchronized (this) {
        loadJournal();
      }
    }
    return journal;
  }

  private void loadJournal() {
    ModelSpec source = problem.source();
    journal =
        journal.or(
            () ->
                stored
                    .flatMap(StoredModel::journal)
                    .map(
                        folder ->
                            new ModelJournal(
                                folder,
                                problem.model().outputs().size(),
                                source.isToldScenarioNumbers(),
                                notes)));
    journal.ifPresent(each -> each.load(StoredResponses.trustedOf(problem)));
  }

  private void recallFinding() {
    Optional<Repeatability> found = stored.flatMap(StoredModel::repeatability);
    hasFinding = found.isPresent();
    repeatability = found.orElse(Repeatability.EXACT);
    model.adapt(repeatability);
  }

  private Repeater repeater() {
    return new Repeater(problem, model, onSent, limit);
  }

  /**
   * Compares the model's files and a few of its responses with the stored ones, unless it has done
   * so.
   *
   * @throws InvalidInputException if the model has changed, and stored work depends on the earlier
   *     one
   */
  void verify() {
    if (isVerified) {
      return;
    }
    synchronized (this) {
      if (refusal != null) {
        throw refusal;
      }
      try {
        if (!isVerified && stored.isPresent()) {
          verifyAgainst(stored.get());
        }
        isVerified = true;
      } catch (InvalidInputException e) {
        refusal = e;
        throw e;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void verifyAgainst(StoredModel folder) throws IOException {
    recallFinding();
    Repeater repeater = repeater();
    var check = new StoredCheck(problem, model, repeater, folder.repeatability());
    List<String> changes = folder.changes();
    Optional<String> difference =
        changes.isEmpty() ? askAgain(folder, check) : Optional.of(Excerpt.of(changes));
    if (difference.isPresent()) {
      leave(folder, difference.get(), !changes.isEmpty());
      recallFinding();
    } else {
      check.removeDisproved(notes);
      if (folder.access() == Access.RUN_WITH_SAME_ANSWERS) {
        folder.takeOver();
      }
    }
    loadJournal();
    if (difference.isEmpty()) {
      adopt(check.repeatability(), repeater.made());
    }
    if (hasFinding || !has(Access::isRun)) {
      watchFiles();
    }
  }

  private Optional<String> askAgain(StoredModel folder, StoredCheck check) {
    if (!canChange(problem)) {
      return Optional.empty();
    }
    var responses = new StoredResponses(problem.withAnyScale(), model.problem());
    folder.journal().ifPresent(check::confirm);
    folder.journal().ifPresent(responses::addHistory);
    responses.addRuns(folder.study(), folder.root());
    if (responses.sample().isEmpty()) {
      // The first of the disproved responses tell a changed model from a desynchronisation.
      Function<SegmentFiles, Mark> trusted =
          check.hasDisproved() ? SegmentFiles::end : StoredResponses.trustedOf(problem);
      folder
          .journal()
          .filter(JournalFolder::hasResponses)
          .ifPresent(journal -> responses.addLikelyRequests(journal, trusted));
    }
    return check.differenceFrom(responses.sample());
  }

  /** Goes on without the responses of the earlier model, or refuses to. */
  private void leave(StoredModel folder, String difference, boolean isOfFiles) throws IOException {
    String changed = "the model of '%s' has changed: %s. ".formatted(name(), difference);
    if (folder.isDisposable()) {
      if (folder.hasWork()) {
        notes.assume(changed + "Its journal starts afresh");
      }
      folder.setAside();
    } else if (folder.access() == Access.CACHE) {
      notes.assume(changed + "So the answers in " + folder.root() + " are not used");
      stored = Optional.empty();
    } else {
      throw folder.refusal(difference, isOfFiles);
    }
  }

  /** Takes in what a check has found, and the calls that it made. */
  private void adopt(Repeatability found, List<Call> calls) {
    journal.ifPresent(each -> calls.forEach(each::record));
    if (!found.equals(repeatability)) {
      keep(found);
    }
    if (has(Access::isRun) && problem.source().isExternal() && !calls.isEmpty()) {
      hasBeenAsked = true;
      transaction.holdTo(found.isRandom() ? List.of() : calls);
    }
  }

  private void keep(Repeatability found) {
    repeatability = found;
    hasFinding = true;
    model.adapt(found);
    warnIfRandom();
    try {
      if (stored.isPresent()) {
        stored.get().keep(found);
      }
    } catch (IOException e) {
      warnOf(e);
    }
  }

  private void warnIfRandom() {
    if (repeatability.isRandom()) {
      notes.warn(
          "the simulator of '%s' gave different answers to the same input: %s. Results will not repeat, and a search will favour lucky answers. Seed it from its input, or from the scenario's number with 'scenario-index: true'"
              .formatted(name(), repeatability.randomness()));
    }
  }

  private void warnOf(IOException fault) {
    notes.warn(
        "cannot keep what is known of the model of '" + name() + "': " + FileErrors.reason(fault));
  }

  private void watchFiles() {
    if (fingerprints.isEmpty() && stored.isPresent()) {
      fingerprints = Optional.of(stored.get().fingerprints());
      files.keepIn(fingerprints.get(), this::warnOf);
    }
    if (has(Access::isRun)) {
      files.settle();
    }
  }

  /**
   * Makes the checks that only one of a folder's processes need make. No other may be making them.
   */
  synchronized void checkOnce() throws IOException {
    if (has(Access.RUN_WITH_SAME_ANSWERS::equals)) {
      verify();
    }
    recallFinding();
    if (!hasFinding && needsRepeatCheck(problem)) {
      verify();
      checkRepeats();
    }
    if (problem.hasJournal() && problem.initialFolder().isPresent() && !repeatability.isRandom()) {
      verify();
      watchFiles();
      adopt(
          repeatability,
          InitialResponses.takeOver(
              stored.orElseThrow(), model, this::repeater, fingerprints.orElseThrow(), notes));
      loadJournal();
    }
    if (isVerified) {
      watchFiles();
    }
    warnIfRandom();
  }

  private void checkRepeats() {
    Repeater repeater = repeater();
    try {
      keep(new RepeatCheck(problem, model, repeater).run());
    } catch (SimulationException e) {
      repeater.made().stream()
          .filter(Call::hasFailed)
          .forEach(call -> journal.ifPresent(each -> each.record(call)));
      throw e;
    }
    adopt(repeatability, repeater.made());
  }

  /**
   * Verifies the model for a run. If the folder had no response to ask for, the run needs some of
   * its own to be held to.
   */
  synchronized void verifyForRuns() {
    verify();
    if (!hasBeenAsked && problem.source().isExternal() && !repeatability.isRandom()) {
      checkRepeats();
    }
    watchFiles();
  }

  /** Asks for these responses again, while the work is under way. */
  List<Difference> compare(List<Call> earlier, boolean failuresCount) {
    Repeater repeater = repeater();
    Repeater.Comparison comparison =
        repeater.compare(earlier, repeatability.tolerance(), failuresCount);
    // If they are another model's, a rollback removes them.
    journal.ifPresent(each -> repeater.made().forEach(each::record));
    comparison
        .randomness()
        .ifPresent(each -> keep(repeatability.withRandomness(each.in(model.problem()))));
    return comparison.differences();
  }
}
