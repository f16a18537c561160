package org.robustmo.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-9, 0.06, 0.125, 0.49, 1, 7.9, 30.99, 31.01, 1e4, 1e300})
  void decayIsTheExponentialFunction(double rate) {
    double[] values = IntStream.rangeClosed(0, 200).mapToDouble(i -> i / 200.0).toArray();
    double[] results = new double[values.length];

    Vectors.decay(values, rate, 1, results);

    for (int i = 0; i < values.length; i++) {
      double exact = StrictMath.exp(-rate * values[i]);
      assertThat(results[i]).isCloseTo(exact, within(1e-13 * exact));
    }
  }
}
