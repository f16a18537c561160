package org.robustmo.internal.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.robustmo.internal.gp.GrowingSurrogate.Forecast;

class GrowingSurrogateTest {
  private final Random random = new Random(1);

  /** A model of one output of some inputs from 0 to 1, which has grown in three updates. */
  private GrowingSurrogate model(int inputs, int rows, ToDoubleFunction<double[]> truth) {
    var unit = Inputs.Input.of(new double[] {0, 1}, List.of());
    var model =
        new GrowingSurrogate(new Inputs(Collections.nCopies(inputs, unit), null), 1, Runnable::run);
    for (int i = 1; i <= rows; i++) {
      double[] design = random.doubles(inputs).toArray();
      model.add(
          new Surrogate.Row(design, new double[0], new double[] {truth.applyAsDouble(design)}));
      if (i == rows / 2 || i >= rows - 1) {
        model.update(List.of());
      }
    }
    return model;
  }

  private static Forecast at(GrowingSurrogate model, double... design) {
    return model.in(new double[1][0]).apply(List.of(design)).get(0);
  }

  @Test
  void ripplesInEachInputAreLearntFromFarFewerRowsThanTheyHavePeaks() {
    ToDoubleFunction<double[]> truth =
        x -> Math.sin(20 * x[0]) + Math.sin(25 * x[1]) + Math.cos(22 * x[2]) + Math.cos(18 * x[3]);
    GrowingSurrogate model = model(4, 120, truth);

    for (int i = 0; i < 20; i++) {
      double[] design = random.doubles(4, 0.05, 0.95).toArray();
      assertThat(at(model, design).outputs().get(0).median(0))
          .isCloseTo(truth.applyAsDouble(design), within(0.1));
    }
  }

  @Test
  void noiseIsLargerWhereTheSimulatorIsNoisier() {
    GrowingSurrogate model = model(2, 200, x -> x[0] + (0.02 + 0.2 * x[1]) * random.nextGaussian());

    for (double x : new double[] {0.1, 0.9}) {
      Prediction prediction = at(model, 0.5, x).outputs().get(0);
      double deviation = (prediction.at(0, 0, 1) - prediction.at(0, 0, -1)) / 2;
      assertThat(deviation / (0.02 + 0.2 * x)).isBetween(0.6, 1.6);
    }
  }

  @Test
  void aRegionOfFailuresIsFound() {
    GrowingSurrogate model = model(3, 120, x -> x[0] + x[1] < 0.7 ? Double.NaN : x[2]);

    assertThat(at(model, 0.25, 0.25, 0.5).failure()[0]).isGreaterThan(0.9);
    assertThat(at(model, 0.5, 0.5, 0.5).failure()[0]).isLessThan(0.02);
  }

  @Test
  void failuresAtRandomCondemnNoRegion() {
    GrowingSurrogate model = model(3, 120, x -> random.nextInt(10) == 0 ? Double.NaN : x[2]);

    for (int i = 0; i < 20; i++) {
      assertThat(at(model, random.doubles(3).toArray()).failure()[0]).isLessThan(0.02);
    }
  }

  @Test
  void anOutputThatWasConstantIsModelledOnceItVaries() {
    int[] calls = {0};
    GrowingSurrogate model = model(1, 40, x -> ++calls[0] < 40 ? 5 : 9);

    assertThat(at(model, 0.5).outputs().get(0).at(0, 1, 1)).isGreaterThan(5);
  }
}
