package org.robustmo.experiments.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.robustmo.experiments.journal.ResponseLog;
import org.robustmo.experiments.journal.Segment;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.table.FileErrors;

/**
 * Keeps responses that may be desynchronised out of the journal. Beside each segment, a file says
 * how much of it has been committed. The rest is used only if the simulator repeats the {@link
 * LastResponses} of the processes that gave it.
 */
final class CommitMarks {
  private static final String COMMITTED = ".confirmed";
  private static final String WORKER = ".worker-";

  private final ResponseLog log;
  private final LineModel model;
  private final boolean isRandom;
  private long committed;

  /** A simulator that is known to be random cannot be asked again. */
  CommitMarks(ResponseLog log, LineModel model, boolean isRandom) {
    this.log = log;
    this.model = model;
    this.isRandom = isRandom;
  }

  /** How much of another process's segment can be used. This may call the simulator. */
  long trustedLength(Segment segment) throws IOException {
    // In this order, since that process may still be at work.
    long length = Files.size(segment.path());
    long known = Math.min(length, committedIn(segment.companion(COMMITTED)));
    List<Path> workers = segment.companions(WORKER);
    if (known == length || workers.isEmpty()) {
      return length;
    }
    String doubt;
    try {
      if (!isRandom && areRepeated(workers)) {
        mark(segment.companion(COMMITTED), length);
        return length;
      }
      doubt =
          isRandom
              ? "a random simulator cannot show that they belong to their designs"
              : "the simulator now answers the last one differently, so they may have slipped by a line";
      if (!isRandom) {
        segment.truncate(known);
      }
    } catch (IOException e) {
      doubt = FileErrors.reason(e);
    } catch (CallFailure failure) {
      doubt = "the simulator " + failure.getMessage();
    }
    log.notes()
        .warn(
            "the latest answers in "
                + segment.path()
                + " were never confirmed, and are not used: "
                + doubt);
    return known;
  }

  private boolean areRepeated(List<Path> workers) throws IOException, CallFailure {
    for (Path file : workers) {
      for (LastResponses.Pair pair : LastResponses.read(file)) {
        if (!model.repeats(
            Lines.numbers(pair.line()).orElseThrow(() -> new IOException(file + " is damaged")),
            pair.response())) {
          return false;
        }
      }
    }
    return true;
  }

  private static long committedIn(Path file) {
    try {
      return Math.max(0, Long.parseLong(Files.readString(file).strip()));
    } catch (IOException | NumberFormatException e) {
      return 0;
    }
  }

  /** A length that is torn reads as a smaller one, which only costs a check. */
  private void mark(Path file, long length) {
    try {
      Files.writeString(file, length + "\n");
    } catch (IOException e) {
      log.stopKeeping(e);
    }
  }

  /** Where the worker with this number notes its last responses. */
  LastResponses lastResponsesOf(int worker) {
    return new LastResponses(log.companion(WORKER + worker), log::stopKeeping);
  }

  /** Is called before a commit, and returns what to do if that succeeds. */
  Runnable markOfResponsesSoFar() {
    long length = log.written();
    return () -> commit(length);
  }

  private synchronized void commit(long length) {
    if (length > committed) {
      committed = length;
      mark(log.companion(COMMITTED), length);
    }
  }

  synchronized void rollBack() {
    log.abandonFrom(committed);
  }
}
