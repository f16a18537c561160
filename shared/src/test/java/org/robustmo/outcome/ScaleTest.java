package org.robustmo.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScaleTest {
  private static final List<Objective> OBJECTIVES =
      List.of(Objective.minimise("cost"), Objective.maximise("yield"));

  @Test
  void theReferenceIsZeroAndTheIdealOneInEitherSense() {
    Scale scale = Scale.of(OBJECTIVES, new double[] {10, 2}, new double[] {6, 4});
    assertThat(scale.gain(new double[] {7, 2.5})).containsExactly(0.75, 0.25);
    assertThat(scale.point(new double[] {0.75, 0.25})).containsExactly(7, 2.5);
    assertThat(scale.withScaling(false).gains(Outcomes.of(new double[] {7, 2.5})).row(0))
        .containsExactly(3, 0.5);
  }

  @Test
  void theDefaultReferenceLiesATenthOfTheRangeBeyondTheWorstFeasibleOutcome() {
    Outcomes seen = Outcomes.of(new double[] {0, 5}, new double[] {10, 5});
    Scale scale =
        Scale.fit(
            OBJECTIVES,
            null,
            null,
            List.of(seen, Outcomes.of(new double[] {99, 99}).asInfeasible()));
    assertThat(scale.reference()).containsExactly(11, 4.9);
    assertThat(scale.ideal()).containsExactly(0, 5);
  }

  @Test
  void whereNothingBeatsTheReferenceTheUnitIsOne() {
    Scale scale =
        Scale.fit(OBJECTIVES, new double[] {1, 0}, null, List.of(Outcomes.of(new double[] {4, 8})));
    assertThat(scale.unit(0)).isEqualTo(1);
    assertThat(scale.unit(1)).isEqualTo(8);
  }

  @Test
  void aStatedIdealMustBeatTheReference() {
    assertThatThrownBy(() -> Scale.of(OBJECTIVES, new double[] {10, 2}, new double[] {6, 2}))
        .hasMessageContaining("'yield' is maximised");
  }
}
