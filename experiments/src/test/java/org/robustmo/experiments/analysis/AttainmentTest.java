package org.robustmo.experiments.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttainmentTest {
  private static final int DIRECTIONS = 50;

  /** Whole lengths, so that many tie, and some fronts lie at the reference. */
  private static List<double[]> fronts(int runs, Random random) {
    return Stream.generate(() -> random.ints(DIRECTIONS, 0, 8).asDoubleStream().toArray())
        .limit(runs)
        .toList();
  }

  private static long reaching(List<double[]> fronts, int direction, double length) {
    return fronts.stream().filter(front -> front[direction] >= length).count();
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 5", "10, 4", "11, 20"})
  void surfacesAndLeadsMatchAPlainCount(int runs, int rivalRuns) {
    var random = new Random(runs);
    List<double[]> fronts = fronts(runs, random);
    List<double[]> rivals = fronts(rivalRuns, random);
    var attainment = new Attainment(fronts);

    for (int d = 0; d < DIRECTIONS; d++) {
      for (int halves = 1; halves < 18; halves++) {
        double length = halves / 2.0;
        long count = reaching(fronts, d, length);
        assertThat(
                List.of(
                    attainment.best()[d] >= length,
                    attainment.median()[d] >= length,
                    attainment.worst()[d] >= length))
            .containsExactly(count > 0, 2 * count >= runs, count == runs);
        for (int fifths = 1; fifths < 5; fifths++) {
          assertThat(
                  attainment.lead(new Attainment(rivals), d, fifths / 5.0).stream()
                      .anyMatch(each -> each.from() < length && length <= each.to()))
              .isEqualTo(
                  5 * (count * rivalRuns - reaching(rivals, d, length) * runs)
                      > (long) fifths * runs * rivalRuns);
        }
      }
    }
  }
}
