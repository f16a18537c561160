package org.robustmo.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AllowanceTest {
  private long seconds;
  private long calls;
  private final Allowance allowance =
      new Allowance(
          5000, Optional.of(Duration.ofSeconds(1000)), () -> calls, () -> seconds * 1_000_000_000);

  private long totalAt(long time, long made) {
    seconds = time;
    calls = made;
    return allowance.total();
  }

  @Test
  void itFollowsTheRecentPaceAndEndsBeforeTheTime() {
    assertThat(totalAt(0, 0)).isEqualTo(5000);
    assertThat(totalAt(1, 400)).as("a replay").isEqualTo(5000);
    assertThat(totalAt(11, 410)).isBetween(1300L, 1400L);
    assertThat(totalAt(990, 1300)).isEqualTo(1300);
  }
}
