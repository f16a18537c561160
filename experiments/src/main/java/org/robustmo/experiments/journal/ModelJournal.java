package org.robustmo.experiments.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Journal;

/** One model's journal in a results folder, which it reads when it is first needed. Thread-safe. */
public final class ModelJournal implements Journal, AutoCloseable {
  /** Stands in for a journal where the model must really be asked. */
  public static final Journal NONE =
      design ->
          new Entry() {
            @Override
            public Optional<double[]> find(double[] scenario, int number) {
              return Optional.empty();
            }

            @Override
            public void keep(double[] scenario, int number, double[] outputs) {}

            @Override
            public void discard(double[] scenario, int number) {}
          };

  private final JournalFolder folder;
  private final boolean isToldNumbers;
  private final ResponseLog log;
  private final DesignLocks locks = new DesignLocks();
  private Consumer<ResponseLog> loader = each -> each.load(segment -> Files.size(segment.path()));
  private boolean isLoaded;

  /**
   * Opens nothing yet.
   *
   * @param outputs how many values the model returns
   * @param isToldNumbers whether its responses may depend on the scenarios' numbers
   */
  public ModelJournal(JournalFolder folder, int outputs, boolean isToldNumbers, Notes notes) {
    this.folder = folder;
    this.isToldNumbers = isToldNumbers;
    this.log = new ResponseLog(folder.path(), outputs, notes);
  }

  /** Where it is. */
  public JournalFolder folder() {
    return folder;
  }

  /** Leaves the loading to a back end whose earlier responses cannot all be trusted. */
  public synchronized void loadWith(Consumer<ResponseLog> other) {
    loader = other;
  }

  /** Reads the earlier responses, unless it has done so. */
  public synchronized void load() {
    if (!isLoaded) {
      loader.accept(log);
      isLoaded = true;
    }
  }

  /**
   * Keeps what {@link JournalFolder#repeatCheck} is to give, so that the check is paid for once.
   */
  public void keepRepeatCheck(String difference) {
    try {
      folder.keepRepeatCheck(difference);
    } catch (IOException e) {
      log.stopKeeping(e);
    }
  }

  @Override
  public Entry open(List<String> design) {
    load();
    byte[] digest = RequestKey.ofDesign(folder.definition(), design);
    locks.lock(design);
    return new Entry() {
      private RequestKey key(double[] scenario, int number) {
        return RequestKey.of(digest, scenario, isToldNumbers ? number : 0);
      }

      @Override
      public Optional<double[]> find(double[] scenario, int number) {
        return log.find(key(scenario, number));
      }

      @Override
      public void keep(double[] scenario, int number, double[] outputs) {
        log.keep(key(scenario, number), outputs);
      }

      @Override
      public void discard(double[] scenario, int number) {
        log.discard(key(scenario, number));
      }

      @Override
      public void close() {
        locks.unlock(design);
      }
    };
  }

  @Override
  public void close() {
    log.close();
  }
}
