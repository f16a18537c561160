package org.robustmo.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardErrorTest {
  @ParameterizedTest
  @CsvSource({
    "2, false, 1",
    "3, false, 1e6",
    "5, false, 1e-4",
    "2, true, 1e6",
    "3, true, 1",
    "4, true, 1e3",
    "8, true, 1"
  })
  @Tag("slow")
  void theReportedErrorMatchesTheRealSpreadAndThereIsNoBias(
      int objectives, boolean specialists, double unitStep) {
    List<double[]> front =
        specialists
            ? HypervolumeAccuracy.specialists(objectives)
            : HypervolumeAccuracy.ordinary(objectives);

    HypervolumeAccuracy.Result result = HypervolumeAccuracy.measure(front, unitStep, 2048, 100);

    // A spread from 100 seeds is itself uncertain by 7%.
    assertThat(result.reported()).isCloseTo(result.spread(), withinPercentage(25));
    assertThat(result.actual()).isCloseTo(result.spread(), withinPercentage(10));
  }

  /**
   * The truth comes from inclusion and exclusion. Uniform directions miss it by a factor of two in
   * ten objectives.
   */
  @ParameterizedTest
  @ValueSource(ints = {7, 10})
  @Tag("slow")
  void specialistsInManyObjectivesAreWithinOnePercent(int objectives) {
    HypervolumeAccuracy.Result result =
        HypervolumeAccuracy.measure(
            HypervolumeAccuracy.specialists(objectives),
            10,
            PreferenceSample.defaultSize(objectives),
            2);

    assertThat(result.actual()).isLessThan(0.01);
    assertThat(result.reported()).isStrictlyBetween(0.0, 0.01);
  }
}
