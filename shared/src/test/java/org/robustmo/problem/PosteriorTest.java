package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PosteriorTest {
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
