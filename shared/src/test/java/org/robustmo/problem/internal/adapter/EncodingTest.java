package org.robustmo.problem.internal.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EncodingTest {
  private static final Range WIDTH = Range.real(2, 10);
  private static final Range COUNT = new Range(1, 4, true, false);
  private static final Range KIND = new Range(0, 2, true, true);

  private static Encoding encoding(boolean normalised, Range... variables) {
    return new Encoding(Stream.of(variables).map(Axis::plain).toList(), normalised);
  }

  @Test
  void onlyLabelsAreRecodedWithoutNormalisation() {
    Encoding encoding = encoding(false, WIDTH, COUNT, KIND);
    double[] solution = encoding.encode(new double[] {4, 3, 1});

    assertThat(encoding.ranges()).containsExactly(WIDTH, COUNT, Range.real(-0.5, 2.5));
    assertThat(solution).startsWith(4, 3);
    assertThat(solution[2]).isNotEqualTo(1).isBetween(0.75, 1.25);
  }

  @Test
  void eachValueOfANormalisedIntegerHasAnEqualShare() {
    Encoding encoding = encoding(true, WIDTH, COUNT);
    double[] solution = encoding.encode(new double[] {4, 3});

    assertThat(encoding.ranges()).containsExactly(Range.real(0, 1), Range.real(0, 1));
    assertThat(solution).containsExactly(0.25, 0.625);
    assertThat(encoding.decode(new double[] {0.5, 0.24})).containsExactly(6, 1);
    assertThat(encoding.decode(new double[] {0.5, 0.26})).containsExactly(6, 2);
    assertThat(encoding.decode(new double[] {1, 1})).containsExactly(10, 4);
  }

  @Test
  void aLogarithmicVariableIsSeenAsItsLogarithm() {
    var encoding = new Encoding(List.of(Axis.logarithmic(Range.real(1e-4, 100))), false);

    assertThat(encoding.ranges()).containsExactly(Range.real(-4, 2));
    assertThat(encoding.encode(new double[] {0.1})).containsExactly(-1);
    assertThat(encoding.decode(new double[] {-3})).containsExactly(1e-3);
    assertThat(encoding.decode(new double[] {400})).containsExactly(100);
  }

  @Test
  void aLogarithmicDesignStaysItself() {
    var encoding = new Encoding(List.of(Axis.logarithmic(Range.real(1e-9 / 3, Math.PI))), true);
    DoubleStream bred =
        IntStream.range(0, 1000).mapToDouble(i -> encoding.decode(new double[] {i / 999.0})[0]);

    DoubleStream.concat(bred, DoubleStream.of(1e-9 / 3, 3e-7, 0.123456789012, Math.PI))
        .mapToObj(value -> new double[] {value})
        .forEach(design -> assertThat(encoding.decode(encoding.encode(design))).isEqualTo(design));
  }

  @Test
  void aLogarithmicIntegerTakesThePartThatRoundsToIt() {
    var encoding = new Encoding(List.of(Axis.logarithmic(new Range(1, 4, true, false))), true);

    // From 0.5 to 1.5 is a factor of 3, which is half of the way to 4.5.
    assertThat(DoubleStream.of(0, 0.49, 0.51, 1).map(x -> encoding.decode(new double[] {x})[0]))
        .containsExactly(1.0, 1.0, 2.0, 4.0);
  }

  @Test
  void listedNumbersAreSeenInOrderOfSize() {
    var encoding =
        new Encoding(
            List.of(Axis.ranked(List.of("150", "9", "1e3", "20")), Axis.plain(KIND)), true);

    assertThat(DoubleStream.of(0, 0.3, 0.7, 1).map(x -> encoding.decode(new double[] {x, 0})[0]))
        .containsExactly(1.0, 3.0, 0.0, 2.0);
    assertThat(encoding.encode(new double[] {0, 0})).startsWith(0.625);
    assertThat(encoding.settleLabels(new double[] {0.3, 0.1})[0]).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void aNormalisedLabelThatIsInheritedStaysTheSame() {
    Encoding encoding = encoding(true, WIDTH, KIND);
    for (int label = 0; label <= 2; label++) {
      double[] solution = encoding.encode(new double[] {4, label});
      solution = encoding.settleLabels(solution);

      assertThat(Math.round(encoding.decode(solution)[1])).isEqualTo(label);
    }
  }
}
