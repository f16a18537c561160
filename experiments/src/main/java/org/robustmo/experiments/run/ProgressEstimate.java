package org.robustmo.experiments.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.LongSupplier;
import org.robustmo.experiments.store.RunId;

/** How far a study's runs have come, and how long the rest will take. Thread-safe. */
public final class ProgressEstimate implements Progress {
  /**
   * The rates are those of the last so many samples that showed progress, so that a replay from the
   * journal is soon forgotten.
   */
  private static final int SAMPLES_KEPT = 20;

  /**
   * The state at one moment.
   *
   * @param calls the real calls of the models since the start
   * @param requests the simulations that are done, of the most that are expected. An ended run
   *     counts in full
   */
  private record Sample(long nanos, long calls, long requests) {}

  private final LongSupplier calls;
  private final LongSupplier clock;
  private final Map<RunId, Long> forecasts = new HashMap<>();
  private final Map<RunId, LongSupplier> running = new HashMap<>();
  private final Deque<Sample> samples = new ArrayDeque<>();
  private final long created;
  private long callsBefore;
  private long total;
  private long settled;
  private int ended;

  /** Given the real calls of the models so far, and a clock in nanoseconds. */
  public ProgressEstimate(LongSupplier calls, LongSupplier clock) {
    this.calls = calls;
    this.clock = clock;
    this.callsBefore = calls.getAsLong();
    this.created = clock.getAsLong();
  }

  @Override
  public synchronized void start(Map<RunId, Long> expected) {
    forecasts.putAll(expected);
    total = expected.values().stream().mapToLong(Long::longValue).sum();
    callsBefore = calls.getAsLong();
    samples.add(read());
  }

  @Override
  public synchronized void runStarted(RunId run, LongSupplier requests) {
    running.put(run, requests);
  }

  @Override
  public synchronized void runEnded(RunId run) {
    running.remove(run);
    settled += forecasts.getOrDefault(run, 0L);
    ended++;
  }

  /** Whether it has been told of any run. */
  public synchronized boolean hasRuns() {
    return !forecasts.isEmpty();
  }

  private Sample read() {
    long underWay =
        running.entrySet().stream()
            .mapToLong(
                run ->
                    Math.min(run.getValue().getAsLong(), forecasts.getOrDefault(run.getKey(), 0L)))
            .sum();
    return new Sample(clock.getAsLong(), calls.getAsLong() - callsBefore, settled + underWay);
  }

  /**
   * Takes a sample, and says in one line how things stand; nothing if nothing has been asked yet.
   */
  public synchronized Optional<String> line() {
    Sample now = read();
    if (forecasts.isEmpty()) {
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
    double seconds = (now.nanos() - first.nanos()) / 1e9;
    var text = new StringJoiner(", ");
    text.add(100 * now.requests() / Math.max(1, total) + "%")
        .add(ended + " of " + forecasts.size() + " runs ended");
    if (now.calls() > 0) {
      text.add(String.format(Locale.ROOT, "%,d calls", now.calls()));
    }
    if (seconds > 0 && now.calls() > first.calls()) {
      text.add(Durations.rate((now.calls() - first.calls()) / seconds));
    }
    if (seconds > 0 && now.requests() > first.requests() && now.requests() < total) {
      text.add(
          Durations.of(seconds * (total - now.requests()) / (now.requests() - first.requests()))
              + " left");
    }
    return Optional.of(text.toString());
  }
}
