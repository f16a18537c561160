package org.robustmo.experiments.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected values are SciPy's: friedmanchisquare, rankdata and studentized_range. The p-values
 * are from a list of all the ways to order each row.
 */
class FriedmanTest {
  private static final Friedman TIED =
      new Friedman(
          List.of(
              new double[] {9, 7, 7, 1},
              new double[] {5, 5, 2, 3},
              new double[] {8, 6, 4, 2},
              new double[] {3, 4, 1, 1},
              new double[] {6, 2, 2, 2}));

  @Test
  void theStatisticsAllowForTies() {
    assertThat(TIED.meanRanks().stream().mapToDouble(rank -> rank).toArray())
        .containsExactly(new double[] {1.3, 2.0, 3.2, 3.5}, within(1e-12));
    assertThat(new double[] {TIED.chiSquared(), TIED.imanDavenport(), TIED.p()})
        .containsExactly(
            new double[] {11.093023255813945, 11.357142857142822, 0.002459490740740741},
            within(1e-12));
  }

  @Test
  void holmCorrectsOverTheComparisonsWithTheControl() {
    List<Friedman.PostHoc> tests = TIED.against(0);

    assertThat(tests.stream().mapToDouble(Friedman.PostHoc::z).toArray())
        .containsExactly(
            new double[] {-0.8573214099741123, -2.3270152556440196, -2.6944387170614963},
            within(1e-12));
    assertThat(tests.stream().mapToDouble(Friedman.PostHoc::adjusted).toArray())
        .containsExactly(
            new double[] {0.4038628472222222, 2 * 0.01130883487654321, 3 * 0.0019290123456790122},
            within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.6197950323045613",
    "4, 1.483231185436413",
    "8, 3.320160991820198",
    "30, 14.758165583666546"
  })
  void theCriticalDifferenceOnTenProblems(int algorithms, double expected) {
    assertThat(new Friedman(Collections.nCopies(10, new double[algorithms])).criticalDifference())
        .isCloseTo(expected, within(1e-7));
  }

  @Test
  void equalScoresDoNotDiffer() {
    var test = new Friedman(List.of(new double[3], new double[3]));

    assertThat(test.meanRanks()).containsOnly(2.0);
    assertThat(test.p()).isEqualTo(1);
  }

  @Test
  void perfectAgreementHasItsExactChance() {
    // Three values have six orders, or three if two of them tie.
    assertThat(new Friedman(Collections.nCopies(3, new double[] {3, 2, 1})).p())
        .isCloseTo(1 / 36.0, within(1e-15));
    assertThat(new Friedman(Collections.nCopies(3, new double[] {3, 1, 1})).p())
        .isCloseTo(1 / 9.0, within(1e-15));
  }
}
