package org.robustmo.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustmo.decision.Explanation;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

class SensitivitiesTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private String said(int scenarios, ToDoubleFunction<double[]> model) {
    double[][] rows = new double[scenarios][];
    Arrays.setAll(rows, n -> random.doubles(2).toArray());
    Outcomes outcomes =
        Outcomes.of(
            Arrays.stream(rows)
                .map(row -> new double[] {model.applyAsDouble(row)})
                .toArray(double[][]::new));
    var explanation =
        Explanation.of(
            List.of(Objective.minimise("y")),
            outcomes,
            Uncertainty.none().with("u").with("v"),
            Scenarios.of(rows));
    return new Sensitivities("y", explanation.sensitivityIntervals("y")).sentences();
  }

  @Test
  void roundingIsNoVariationButSmallUnitsAndLargeOffsetsAre() {
    assertThat(
            List.of(said(200, x -> (x[0] + 0.1) - x[0]), said(200, x -> (x[0] + 0.1) - x[0] - 0.1)))
        .containsOnly("y is the same in every scenario.");
    assertThat(List.of(said(200, x -> 1e-17 * x[0]), said(200, x -> 1e9 + x[0])))
        .allMatch(text -> text.startsWith("y depends most on u"));
  }

  @Test
  void sixScenariosAreTooFewToTell() {
    assertThat(said(6, x -> x[0]))
        .isEqualTo("The scenarios are too few to tell which parameter matters to y.");
  }

  private long winners(ToDoubleFunction<double[]> model) {
    return IntStream.range(0, 100)
        .filter(trial -> said(128, model).contains("depends most"))
        .count();
  }

  @Test
  void aWinnerIsNamedOnlyWhereThereIsOne() {
    assertThat(winners(x -> x[0] + x[1])).isLessThanOrEqualTo(5);
    assertThat(winners(x -> random.nextGaussian())).isLessThanOrEqualTo(5);
    assertThat(winners(x -> 2 * x[0] + x[1])).isGreaterThanOrEqualTo(95);
  }
}
