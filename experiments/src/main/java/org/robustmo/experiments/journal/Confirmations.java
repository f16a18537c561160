package org.robustmo.experiments.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.robustmo.experiments.external.AnswerKeeper;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Notes;

/**
 * Keeps answers that may have slipped by a line out of the journal. Beside each segment, a file
 * says how much of it its simulator has confirmed. The rest is used only if the simulator repeats
 * the last answers of the processes that gave it.
 */
final class Confirmations implements AnswerKeeper {
  private static final String CONFIRMED = ".confirmed";
  private static final String WORKER = ".worker-";

  private final AnswerLog log;
  private final ExternalSimulator simulator;
  private final boolean isRandom;
  private final Notes notes;
  private long confirmed;

  /** A simulator that is known to be random cannot be asked again. */
  Confirmations(AnswerLog log, ExternalSimulator simulator, boolean isRandom, Notes notes) {
    this.log = log;
    this.simulator = simulator;
    this.isRandom = isRandom;
    this.notes = notes;
  }

  /** How much of another process's segment can be used. This may call the simulator. */
  long trustedLength(Segment segment) throws IOException {
    // In this order, since that process may still be at work.
    long length = Files.size(segment.path());
    long known = Math.min(length, confirmedIn(segment.companion(CONFIRMED)));
    String prefix = String.valueOf(segment.companion(WORKER).getFileName());
    List<Path> workers =
        JournalFiles.in(segment.path().resolveSibling(""), name -> name.startsWith(prefix));
    if (known == length || workers.isEmpty()) {
      return length;
    }
    String unconfirmed =
        "the latest answers in " + segment.path() + " were never confirmed, and are not used: ";
    if (isRandom) {
      notes.warn(unconfirmed + "a random simulator cannot show that they belong to their designs");
      return known;
    }
    try {
      for (Path worker : workers) {
        if (!simulator.repeatsLastAnswers(worker)) {
          notes.warn(
              unconfirmed
                  + "the simulator now answers the last one differently, so they may have slipped by a line");
          segment.truncate(known);
          return known;
        }
      }
    } catch (IOException e) {
      notes.warn(unconfirmed + FileErrors.reason(e));
      return known;
    }
    note(segment.companion(CONFIRMED), length);
    return length;
  }

  private static long confirmedIn(Path file) {
    try {
      return Math.max(0, Long.parseLong(Files.readString(file).strip()));
    } catch (IOException | NumberFormatException e) {
      return 0;
    }
  }

  /** A length that is torn reads as a smaller one, which only costs a check. */
  private void note(Path file, long length) {
    try {
      Files.writeString(file, length + "\n");
    } catch (IOException e) {
      log.stopKeeping(e);
    }
  }

  @Override
  public Path lastAnswersOf(int worker) {
    return log.companion(WORKER + worker);
  }

  @Override
  public Runnable confirming() {
    long length = log.written();
    return () -> confirm(length);
  }

  private synchronized void confirm(long length) {
    if (length > confirmed) {
      confirmed = length;
      note(log.companion(CONFIRMED), length);
    }
  }

  @Override
  public synchronized void slipped() {
    log.abandonFrom(confirmed);
  }

  @Override
  public void cannotNote(IOException cause) {
    log.stopKeeping(cause);
  }
}
