package org.robustmo.indicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CornersTest {
  @Property(seed = "3", tries = 300)
  void theMaximalPointsAreThoseThatNoOtherDominates(@ForAll long seed) {
    var random = new Random(seed);
    int objectives = 1 + random.nextInt(4);
    int lowest = random.nextBoolean() ? 1 : -2;
    List<double[]> points =
        Stream.generate(() -> random.ints(objectives, lowest, 7).asDoubleStream().toArray())
            .limit(random.nextInt(40))
            .toList();

    List<String> expected =
        points.stream()
            .filter(
                point ->
                    points.stream()
                        .allMatch(
                            other ->
                                Arrays.equals(other, point)
                                    || IntStream.range(0, objectives)
                                        .anyMatch(m -> other[m] < point[m])))
            .map(Arrays::toString)
            .distinct()
            .toList();

    assertThat(Corners.maximal(points))
        .map(Arrays::toString)
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
