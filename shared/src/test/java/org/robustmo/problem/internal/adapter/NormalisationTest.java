package org.robustmo.problem.internal.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class NormalisationTest {
  private static final Normalisation BOUNDED =
      new Normalisation(new double[] {0, 10, 0}, new double[] {1, 2, 1}).withBoundedTradeOffs(true);

  @Test
  void onlyWhatLiesFarBehindTheReferenceIsAddedToEveryObjective() {
    assertThat(BOUNDED.apply(new double[] {2, 11, -1})).containsExactly(2, 0.5, -1);
    assertThat(BOUNDED.apply(new double[] {12, 11, 7}))
        .containsExactly(new double[] {13.5, 2, 8.5}, within(1e-12));
  }

  @Test
  void itCanBeUndone() {
    for (double[] point : new double[][] {{2, 11, -1}, {12, 11, 7}, {500, 13.9, 2.1}}) {
      assertThat(BOUNDED.undo(BOUNDED.apply(point))).containsExactly(point, within(1e-11));
    }
  }
}
