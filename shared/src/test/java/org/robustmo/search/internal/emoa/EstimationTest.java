package org.robustmo.search.internal.emoa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** The two ways in which RacingEMOA estimates what it has not simulated. */
class EstimationTest {
  private static final int COUNT = 60;
  private static final int[] IN_ORDER = IntStream.range(0, COUNT).toArray();

  /** One objective, and one constrained output. */
  private static final OutputKinds KINDS =
      new OutputKinds(
          UncertainProblem.builder("kinds")
              .variable("x", 0, 1)
              .minimise("f")
              .constraint(Constraint.atMost("c", 0))
              .build((x, s) -> new double[2])
              .withReference(1)
              .withIdeal(0));

  private static final Scenarios LINE =
      Scenarios.of(
          IntStream.range(0, COUNT).mapToObj(n -> new double[] {n}).toArray(double[][]::new));

  private static double[][] outputs(
      IntToDoubleFunction objective, IntToDoubleFunction constrained) {
    return new double[][] {
      IntStream.range(0, COUNT).mapToDouble(objective).toArray(),
      IntStream.range(0, COUNT).mapToDouble(constrained).toArray()
    };
  }

  private static double[][] hidden(double[][] truth, int[] order, int known) {
    double[][] seen = Arrays.stream(truth).map(double[]::clone).toArray(double[][]::new);
    Arrays.stream(order)
        .skip(known)
        .forEach(n -> Arrays.stream(seen).forEach(values -> values[n] = Double.NaN));
    return seen;
  }

  private static ScenarioImputer imputer(int level, double[][]... anchors) {
    var kernel = new ScenarioKernel(LINE, List.of(List.of()));
    kernel.addAnchors(List.of(anchors));
    return new ScenarioImputer(kernel, KINDS, LINE.probabilities(), IN_ORDER, 0, level);
  }

  @Test
  void aMixtureOfTheAnchorsPatternsIsRecoveredFromAFewScenarios() {
    ScenarioImputer imputer =
        imputer(8, outputs(n -> Math.sin(7 * n), n -> n), outputs(n -> Math.cos(n * n), n -> n));
    double[][] truth =
        outputs(n -> 1000 + 3 * Math.sin(7 * n) - 2 * Math.cos(n * n), n -> 5 - 0.1 * n);
    double[][] estimated = hidden(truth, imputer.order(), 8);

    imputer.impute(estimated);

    assertThat(estimated[0]).containsExactly(truth[0], within(0.05));
    assertThat(estimated[1]).containsExactly(truth[1], within(0.05));
  }

  @Test
  void aScenarioThatIsExtremeForAnAnchorComesFirstAndTheSimulatedOnesStayAhead() {
    var kernel = new ScenarioKernel(LINE, List.of(List.of()));
    kernel.addAnchors(List.<double[][]>of(outputs(n -> n == 31 ? 9 : 0, n -> 0)));

    assertThat(new ScenarioImputer(kernel, KINDS, LINE.probabilities(), IN_ORDER, 0, 4).order())
        .startsWith(31);
    int[] later = new ScenarioImputer(kernel, KINDS, LINE.probabilities(), IN_ORDER, 4, 8).order();
    assertThat(Arrays.copyOf(later, 4)).containsExactlyInAnyOrder(0, 1, 2, 3);
    assertThat(later[4]).isEqualTo(31);
    assertThat(later).containsExactlyInAnyOrder(IN_ORDER);
  }

  @Test
  void aShortageOfExactlyZeroIsEstimatedAsExactlyZero() {
    ScenarioImputer imputer = imputer(16, outputs(n -> n, n -> Math.max(0, n - 30)));
    double[][] estimated = hidden(outputs(n -> n, n -> Math.max(0, n - 50)), imputer.order(), 16);

    imputer.impute(estimated);

    assertThat(Arrays.copyOf(estimated[1], 45)).containsOnly(0);
  }

  @Test
  void aChildBetweenItsNeighboursIsPredictedBetweenThem() {
    DoubleFunction<double[][]> design =
        t -> outputs(n -> t * Math.sin(n), n -> 0.01 * n + t * Math.cos(3 * n));
    List<double[][]> members = DoubleStream.of(0.1, 0.3, 0.5, 0.9).mapToObj(design).toList();
    double[][] truth = design.apply(0.38);
    double[][] child = hidden(truth, IN_ORDER, 3);

    new NeighbourRegression(KINDS, IN_ORDER, members).predict(child, 3, members);

    // The nearest member alone would be off by 0.08.
    assertThat(child[0]).containsExactly(truth[0], within(0.002));
    assertThat(child[1]).containsExactly(truth[1], within(0.002));
  }
}
