package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabelGenesTest {
  private static final int LABELS = 6;
  private final LabelGenes genes =
      LabelGenes.of(
              Variables.of(
                  List.of(
                      Variable.categorical("kind", List.of("a", "b", "c", "d", "e", "f")),
                      new Variable("x", 0, 1))))
          .orElseThrow();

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

  @Test
  void aFittedModelSaysTheSameHoweverTheLabelsAreListed() {
    double[] means =
        Stream.of(List.of("a", "b", "c", "d"), List.of("c", "a", "d", "b"))
            .mapToDouble(
                labels -> {
                  double[][] rows =
                      IntStream.range(0, 9)
                          .mapToObj(
                              i ->
                                  new double[] {
                                    labels.indexOf(List.of("a", "b", "d").get(i % 3)),
                                    i / 8.0,
                                    i % 3 * 5 + i
                                  })
                          .toArray(double[][]::new);
                  return Arrays.stream(
                          UncertainProblem.builder("fit")
                              .variable(Variable.categorical("kind", labels))
                              .variable("x", 0, 1)
                              .minimise("f")
                              .fit(Observations.of(List.of("kind", "x", "f"), rows))
                              .simulate(new double[] {labels.indexOf("c"), 0.5})
                              .column(0))
                      .average()
                      .orElseThrow();
                })
            .toArray();

    assertThat(means[0]).isCloseTo(means[1], within(1e-4));
  }
}
