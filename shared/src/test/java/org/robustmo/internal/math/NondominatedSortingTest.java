package org.robustmo.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NondominatedSortingTest {
  @Property(seed = "3", tries = 100)
  void eachLayerIsWhatNothingLeftDominates(@ForAll long seed) {
    var random = new Random(seed);
    double[][] points = new double[random.nextInt(20)][];
    Arrays.setAll(points, i -> random.ints(2, 0, 5).asDoubleStream().toArray());
    List<Integer> left = new ArrayList<>(IntStream.range(0, points.length).boxed().toList());

    for (int[] layer : NondominatedSorting.layers(points)) {
      List<Integer> expected =
          left.stream()
              .filter(
                  i ->
                      left.stream()
                          .map(j -> points[j])
                          .noneMatch(
                              other ->
                                  other[0] >= points[i][0]
                                      && other[1] >= points[i][1]
                                      && !Arrays.equals(other, points[i])))
              .toList();
      assertThat(Arrays.stream(layer).boxed()).isNotEmpty().containsExactlyElementsOf(expected);
      left.removeAll(expected);
    }

    assertThat(left).isEmpty();
  }
}
