package org.robustmo.problem.internal.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EncodingTest {
  private static final Range WIDTH = Range.real(2, 10);
  private static final Range COUNT = new Range(1, 4, true, false);
  private static final Range KIND = new Range(0, 2, true, true);

  private static Encoding encoding(boolean normalised, Range... variables) {
    return new Encoding(List.of(variables), normalised);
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
  void aNormalisedLabelThatIsInheritedStaysTheSame() {
    Encoding encoding = encoding(true, WIDTH, KIND);
    for (int label = 0; label <= 2; label++) {
      double[] solution = encoding.encode(new double[] {4, label});
      solution = encoding.settleLabels(solution);

      assertThat(Math.round(encoding.decode(solution)[1])).isEqualTo(label);
    }
  }
}
