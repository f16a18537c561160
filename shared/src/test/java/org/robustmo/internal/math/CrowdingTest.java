package org.robustmo.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CrowdingTest {
  @Test
  void keepsTheEndsAndThinsClustersOneAtATime() {
    List<Double> positions = List.of(0.0, 0.01, 0.49, 0.5, 0.52, 0.98, 1.0);
    // Dropped in turn: 0.5 (gap 0.03), 0.98 (0.48), 0.01 (0.49), then 0.52 (0.51, against 0.52).
    assertThat(Crowding.cut(positions, x -> new double[] {x, 1 - x}, 3))
        .containsExactly(0.0, 0.49, 1.0);
  }
}
