package org.robustmo.experiments.journal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.experiments.journal.SegmentFiles.Mark;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Journal;
import org.robustmo.scenario.Scenarios;

/** One model's journal in a results folder. Thread-safe. */
public final class ModelJournal implements AutoCloseable {
  private static final int MOST_CLAIMED = 16;

  private final String definition;
  private final boolean isToldNumbers;
  private final ResponseLog log;
  private final DesignLocks locks = new DesignLocks();

  /**
   * Of a random model, the responses that were kept before it was known to be so, and have been
   * served.
   */
  private final Set<RequestKey> served = ConcurrentHashMap.newKeySet();

  /**
   * Opens nothing yet.
   *
   * @param outputs how many values the model returns
   * @param isToldNumbers whether its responses may depend on the scenarios' numbers
   */
  public ModelJournal(JournalFolder folder, int outputs, boolean isToldNumbers, Notes notes) {
    this.definition = folder.definition();
    this.isToldNumbers = isToldNumbers;
    this.log = new ResponseLog(folder.path(), outputs, notes);
  }

  /**
   * Reads the earlier responses that it has not yet read, up to the mark that each segment is
   * given.
   */
  public void load(Function<SegmentFiles, Mark> trusted) {
    log.load(trusted);
  }

  /**
   * Starts the work on a design, once no other thread is at work on it in these scenarios.
   *
   * @param draw for a random model, a text that no other evaluation of this design has. The
   *     responses are then kept for that evaluation alone. It is empty for any other model
   */
  public Journal.Entry open(List<String> design, Optional<Scenarios> scenarios, String draw) {
    byte[] shared = RequestKey.ofDesign(definition, design);
    byte[] own = draw.isEmpty() ? shared : RequestKey.ofDesign(definition + " " + draw, design);
    // Large requests fill the workers by themselves, so it does not pay to list their scenarios.
    var claim =
        new DesignLocks.Claim(
            design,
            scenarios.filter(each -> each.size() <= MOST_CLAIMED).map(each -> claimed(each, draw)));
    locks.lock(claim);
    return new Journal.Entry() {
      private RequestKey key(double[] scenario, int number) {
        return RequestKey.of(own, scenario, isToldNumbers || !draw.isEmpty() ? number : 0);
      }

      @Override
      public Optional<double[]> find(double[] scenario, int number) {
        Optional<double[]> found = log.find(key(scenario, number));
        if (found.isPresent() || draw.isEmpty()) {
          return found;
        }
        RequestKey earlier = RequestKey.of(shared, scenario, isToldNumbers ? number : 0);
        return log.find(earlier).filter(unused -> served.add(earlier));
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
        locks.unlock(claim);
      }
    };
  }

  private Set<Object> claimed(Scenarios scenarios, String draw) {
    return IntStream.range(0, scenarios.size())
        .mapToObj(
            n ->
                List.<Object>of(
                    Arrays.hashCode(scenarios.get(n)),
                    isToldNumbers ? scenarios.number(n) : 0,
                    draw))
        .collect(Collectors.toSet());
  }

  /** Adds a call to the history, and returns what takes it back. */
  public Runnable record(Call call) {
    return log.record(call);
  }

  /** Where all that this process has added ends so far. */
  public Mark mark() {
    return log.mark();
  }

  /** Tells later processes that the responses before the mark belong to their requests. */
  public void confirm(Mark mark) {
    log.confirm(mark);
  }

  /** Removes all that this process has added since the mark, and keeps nothing further. */
  public void rollBack(Mark mark) {
    log.abandonFrom(mark);
  }

  @Override
  public void close() {
    log.close();
  }
}
