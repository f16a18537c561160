package org.robustmo.problem.internal.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LabelGenesTest {
  private static final int LABELS = 6;
  private final LabelGenes genes =
      new LabelGenes(List.of(new Range(0, LABELS - 1, true, true), Range.real(0, 1)));

  private double gene(int position) {
    return genes.genes(new double[] {position, 0})[0];
  }

  @Test
  void anInheritedGeneOrAnExactPositionKeepsItsLabel() {
    for (int position = 0; position < LABELS; position++) {
      assertThat(genes.design(new double[] {gene(position), 0.3})).containsExactly(position, 0.3);
      assertThat(genes.design(new double[] {position, 0.3})).containsExactly(position, 0.3);
    }
  }

  @Test
  void afterAnyChangeEveryLabelIsAsLikelyAsAnother() {
    var random = new Random(1);
    List<DoubleSupplier> changes =
        List.of(
            () -> gene(1) + 0.01 * random.nextGaussian(),
            () -> -0.5,
            () -> LABELS - 0.5,
            () -> gene(2) + gene(3) - gene(1),
            () -> (gene(0) + gene(2)) / 2);
    for (var change : changes) {
      int[] counts = new int[LABELS];
      IntStream.range(0, 6000)
          .forEach(
              i ->
                  counts[
                      (int)
                          genes
                              .design(new double[] {change.getAsDouble(), random.nextDouble()})[
                              0]]++);
      assertThat(Arrays.stream(counts)).allMatch(count -> Math.abs(count - 1000) < 120);
    }
  }
}
