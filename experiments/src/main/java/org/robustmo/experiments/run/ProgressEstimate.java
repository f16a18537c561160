package org.robustmo.experiments.run;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.robustmo.experiments.store.RunId;

/**
 * How far a study's runs have come, and how long the rest will take. It gives that time only where
 * its lowest and highest estimates are close. Thread-safe.
 */
public final class ProgressEstimate implements Progress {
  /**
   * The rates are those of the last so many samples that showed progress, so that a replay from the
   * journal is soon forgotten.
   */
  private static final int SAMPLES_KEPT = 20;

  /** The geometric mean of two bounds with this ratio is within a factor of three of both. */
  private static final double WIDEST_RATIO = 8;

  /** A shorter time is mostly that of starting up. */
  private static final double LEAST_SECONDS = 4;

  /** Samples are taken each second, so a longer gap is a suspension. */
  private static final long LONGEST_GAP = 3_000_000_000L;

  /**
   * The state at one moment.
   *
   * @param calls the real calls of the models since the start
   * @param requests the simulations that the runs have requested
   */
  private record Sample(long nanos, long calls, long requests) {
    double secondsSince(Sample earlier) {
      return (nanos - earlier.nanos) / 1e9;
    }

    /** Requests are counted a design at a time, so the calls may be ahead of them. */
    double secondsEachSince(Sample earlier) {
      return secondsSince(earlier) / Math.max(calls - earlier.calls, requests - earlier.requests);
    }
  }

  private final LongSupplier calls;
  private final LongSupplier clock;
  private final Map<RunId, Workload> unfinished = new HashMap<>();
  private final Map<RunId, LongSupplier> running = new HashMap<>();
  private final Deque<Sample> samples = new ArrayDeque<>();
  private final long created;
  private long callsBefore;
  private long total;
  private long settled;
  private long requestsOfEnded;

  /** Since this sample, the runs have been of the same kinds, and have really called the model. */
  private Sample comparable = new Sample(0, 0, 0);

  private int ended;

  /** Given the real calls of the models so far, and a clock in nanoseconds. */
  public ProgressEstimate(LongSupplier calls, LongSupplier clock) {
    this.calls = calls;
    this.clock = clock;
    this.callsBefore = calls.getAsLong();
    this.created = clock.getAsLong();
  }

  /** The same clock, but it stands still while the process is suspended. Read it each second. */
  public static LongSupplier withoutPauses(LongSupplier clock) {
    return new LongSupplier() {
      private long last = clock.getAsLong();
      private long elapsed;

      @Override
      public long getAsLong() {
        long now = clock.getAsLong();
        elapsed += Math.min(now - last, LONGEST_GAP);
        last = now;
        return elapsed;
      }
    };
  }

  @Override
  public synchronized void start(Map<RunId, Workload> workloads) {
    unfinished.putAll(workloads);
    total = workloads.values().stream().mapToLong(Workload::most).sum();
    callsBefore = calls.getAsLong();
    comparable = read();
    samples.add(comparable);
  }

  @Override
  public synchronized void runStarted(RunId run, LongSupplier requests) {
    running.put(run, requests);
  }

  @Override
  public synchronized void runEnded(RunId run) {
    requestsOfEnded += requestsOf(run);
    running.remove(run);
    settled += Objects.requireNonNull(unfinished.remove(run)).most();
    ended++;
    if (unfinished.keySet().stream().noneMatch(other -> kindOf(other).equals(kindOf(run)))) {
      comparable = read();
    }
  }

  private static RunId kindOf(RunId run) {
    return new RunId(run.problem(), run.algorithm(), 1);
  }

  private long requestsOf(RunId run) {
    return running.getOrDefault(run, () -> 0).getAsLong();
  }

  /** Whether it has been told of any run. */
  public synchronized boolean hasRuns() {
    return ended > 0 || !unfinished.isEmpty();
  }

  private Sample read() {
    long underWay = running.keySet().stream().mapToLong(this::requestsOf).sum();
    return new Sample(
        clock.getAsLong(), calls.getAsLong() - callsBefore, requestsOfEnded + underWay);
  }

  /**
   * Takes a sample, and says in one line how things stand; nothing if nothing has been asked yet.
   */
  public synchronized Optional<String> line() {
    Sample now = read();
    if (!hasRuns()) {
      return now.calls() == 0
          ? Optional.empty()
          : Optional.of(
              String.format(
                  Locale.ROOT,
                  "Before the runs: %,d calls, %s",
                  now.calls(),
                  Durations.rate(1e9 * now.calls() / Math.max(1, now.nanos() - created))));
    }
    Sample latest = samples.getLast();
    // A slow model changes nothing for many samples, which must not push out those that show its
    // rate.
    if (now.requests() > latest.requests()) {

      samples.addLast(now);
    }
    if (samples.size() > SAMPLES_KEPT) {
      samples.removeFirst();
    }
    Sample first = samples.getFirst();
    if (now.requests() - comparable.requests() > 2 * (now.calls() - comparable.calls())) {
      comparable = now; // The journal has answered most of them.
    }
    double seconds = now.secondsSince(first);
    long done = settled;
    for (Map.Entry<RunId, Workload> run : unfinished.entrySet()) {
      done += Math.min(requestsOf(run.getKey()), run.getValue().most());
    }
    var text = new StringJoiner(", ");
    text.add(100 * done / Math.max(1, total) + "%")
        .add(ended + " of " + (ended + unfinished.size()) + " runs ended");
    if (now.calls() > 0) {
      text.add(String.format(Locale.ROOT, "%,d calls", now.calls()));
    }
    if (seconds > 0 && now.calls() > first.calls()) {
      text.add(Durations.rate((now.calls() - first.calls()) / seconds));
    }
    secondsLeft(now, first.nanos() < comparable.nanos() ? comparable : first)
        .ifPresent(left -> text.add(Durations.of(left) + " left"));
    return Optional.of(text.toString());
  }

  private OptionalDouble secondsLeft(Sample now, Sample recent) {
    double overall = now.secondsEachSince(comparable);
    double lately = now.secondsEachSince(recent);
    double quickest = Math.min(overall, lately);
    if (now.secondsSince(comparable) < LEAST_SECONDS || !holdsForTheRest(quickest)) {
      return OptionalDouble.empty();
    }
    double least = 0;
    double most = 0;
    double longest = 0;
    for (Map.Entry<RunId, Workload> run : unfinished.entrySet()) {
      Workload work = run.getValue();
      long done = Math.max(requestsOf(run.getKey()), work.replayed());
      least += Math.max(0, work.least() - done);
      most += Math.max(0, work.most() - done);
      longest = Math.max(longest, (double) (work.most() - done));
    }
    double low = quickest * least;
    // The last run may be left alone on its thread.
    double high = Math.max(overall, lately) * Math.max(most, longest * running.size());
    return low > 0 && Double.isFinite(high) && high <= WIDEST_RATIO * low
        ? OptionalDouble.of(Math.sqrt(low * high))
        : OptionalDouble.empty();
  }

  /**
   * Whether this time for each request is that of all the runs that are left. It is if they are of
   * one steady kind, or if it is the time of their one model.
   */
  private boolean holdsForTheRest(double seconds) {
    Collection<Workload> all = unfinished.values();
    return (areAlike(unfinished.keySet().stream().map(ProgressEstimate::kindOf))
            && all.stream().allMatch(Workload::isSteady))
        || (areAlike(unfinished.keySet().stream().map(RunId::problem))
            && areAlike(all.stream().map(Workload::batch))
            && all.stream().allMatch(work -> seconds >= work.ownSeconds()));
  }

  private static boolean areAlike(Stream<?> values) {
    return values.distinct().limit(2).count() == 1;
  }
}
