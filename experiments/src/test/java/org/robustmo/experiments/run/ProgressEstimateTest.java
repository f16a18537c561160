package org.robustmo.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.robustmo.experiments.store.RunId;

class ProgressEstimateTest {
  private static final RunId FIRST = new RunId(null, null, 1);
  private static final RunId SECOND = new RunId(null, null, 2);
  private long calls = 500;
  private long requests;
  private long seconds;
  private final ProgressEstimate estimate =
      new ProgressEstimate(() -> calls, () -> seconds * 1_000_000_000);

  @BeforeEach
  void start() {
    estimate.start(Map.of(FIRST, steady(6000), SECOND, steady(4000)));
    estimate.runStarted(FIRST, () -> requests);
  }

  private static Workload steady(long requests) {
    return new Workload(requests, requests, 0, true, 1e-3, 1);
  }

  private String after(int moreSeconds, int moreRequests, int moreCalls) {
    seconds += moreSeconds;
    requests += moreRequests;
    calls += moreCalls;
    return estimate.line().orElseThrow();
  }

  @Test
  void itGivesTheCallsTheRateAndTheTimeLeftWithinARun() {
    assertThat(after(100, 1000, 1000))
        .isEqualTo("10%, 0 of 2 runs ended, 1,000 calls, 10 a second, 15 min left");
    estimate.runEnded(FIRST);
    estimate.runEnded(SECOND);
    assertThat(after(100, 0, 0)).isEqualTo("100%, 2 of 2 runs ended, 1,000 calls, 5 a second");
  }

  @Test
  void aReplayFromTheJournalIsSoonForgotten() {
    after(1, 5000, 0);
    IntStream.range(1, 20).forEach(i -> after(60, 1, 1));

    assertThat(after(60, 1, 1)).endsWith("20 calls, one every 60 s, 3.5 days left");
  }

  @Test
  void beforeTheRunsItGivesTheCallsSoFar() {
    var early = new ProgressEstimate(() -> calls, () -> seconds * 1_000_000_000);
    assertThat(early.line()).isEmpty();
    seconds += 600;
    calls += 20;

    assertThat(early.line()).contains("Before the runs: 20 calls, one every 30 s");
  }
}
