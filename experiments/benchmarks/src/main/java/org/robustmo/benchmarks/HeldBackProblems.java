package org.robustmo.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.LinearConstraint;
import org.robustmo.problem.Noise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.scenario.Distribution;

/**
 * Problems that took no part in choosing SurrogateEMOA's defaults. Whoever tunes on one must
 * replace it. Each finds its scale from a pilot sample.
 */
final class HeldBackProblems {
  private HeldBackProblems() {}

  static List<UncertainProblem<double[]>> all() {
    return List.of(cantilever(), reactor(), blend(), depots());
  }

  /** The mass and the deflection of a beam of 30 segments, whose heights have tolerances. */
  private static UncertainProblem<double[]> cantilever() {
    int segments = 30;
    return UncertainProblem.builder("cantilever")
        .vector("height", segments, 1, 4)
        .uncertain("load", Distribution.normal(1, 0.1))
        .minimise("mass")
        .minimise("deflection")
        .threadSafe()
        .build(
            (heights, scenario) -> {
              double mass = 0;
              double deflection = 0;
              for (int i = 0; i < segments; i++) {
                double arm = 1 - (i + 0.5) / segments;
                mass += heights[i] / segments;
                deflection += scenario[0] * arm * arm / Math.pow(heights[i], 3) / segments;
              }
              return new double[] {mass, deflection};
            })
        .withNoise(Noise.normal(0, 0.03))
        .withReference(4, 0.1)
        .withIdeal(1, 0);
  }

  /** A batch reactor for A → B → C. Its solver fails when the heat runs away. */
  private static UncertainProblem<double[]> reactor() {
    return UncertainProblem.builder("reactor")
        .variable("temperature", 300, 380)
        .variable(new Variable("hours", 0.1, 10).withLogScale())
        .variable("feed", 0.5, 3)
        .variable("cooling", 1, 5)
        .uncertain("activity", Distribution.uniform(0.85, 1.15))
        .uncertain("fouling", Distribution.uniform(0.8, 1))
        .maximise("product")
        .minimise("cost")
        .threadSafe()
        .build(
            (x, scenario) -> {
              double first = scenario[0] * Math.exp(5000 * (1 / 340.0 - 1 / x[0]));
              double second = 0.1 * Math.exp(3000 * (1 / 340.0 - 1 / x[0]));
              if (first * x[2] > 1.2 * x[3] * scenario[1]) {
                throw new IllegalStateException("thermal runaway");
              }
              double share =
                  first / (second - first) * (Math.exp(-first * x[1]) - Math.exp(-second * x[1]));
              return new double[] {
                x[2] * share / (0.5 + x[1]), x[2] + 0.1 * x[3] * x[3] + (x[0] - 300) / 80
              };
            })
        .withFailuresAsInfeasible();
  }

  /** A mixture with a label, a listed size, a chance constraint and noisy measurements. */
  private static UncertainProblem<double[]> blend() {
    double[] binding = {1, 1.25, 0.9};
    double[] prices = {1, 1.6, 0.6};
    return UncertainProblem.builder("blend")
        .vector("share", 4, 0, 1)
        .categorical("binder", "lime", "resin", "clay")
        .variable(Variable.listed("grain", List.of("0.5", "1", "2", "4", "8")))
        .uncertain("moisture", Distribution.uniform(0, 1))
        .uncertain("purity", Distribution.normal(1, 0.05))
        .minimise("cost")
        .maximise("strength")
        .constraint(Constraint.atMost("swelling", 0.5).withHolds(Holds.chance(0.9)))
        .threadSafe()
        .build(
            (x, scenario) -> {
              int binder = (int) x[4];
              double packing = 1 - 0.1 * Math.pow(Math.log(x[5] / 1.5), 2);
              double strength = 2 * Math.sqrt(x[0] + 0.05) * scenario[1] + 3 * x[1] * x[2] + x[1];
              return new double[] {
                prices[binder] * (4 * x[0] + 2 * x[1] + x[2]) + 0.5 * x[3] + 0.4 / x[5],
                binding[binder] * packing * strength * (1 - 0.3 * scenario[0] * x[3]),
                (0.4 + scenario[0]) * (x[2] + 0.6 * x[3] + 0.3 * x[1]) / binding[binder]
              };
            })
        .withLinearConstraint(
            new LinearConstraint(
                Map.of("share_1", 1.0, "share_2", 1.0, "share_3", 1.0, "share_4", 1.0), 1, 1))
        .withOutputNoise(Distribution.normal(0, 0.02), Distribution.normal(0, 0.03));
  }

  /** Two depots, and the distance from each of six drifting towns to the nearer one. */
  private static UncertainProblem<double[]> depots() {
    UncertainProblem.Builder builder =
        UncertainProblem.builder("depots")
            .vector("place", 4, -1.5, 1.5)
            .uncertain("east", Distribution.normal(0, 0.1))
            .uncertain("north", Distribution.normal(0, 0.1))
            .threadSafe();
    IntStream.rangeClosed(1, 6).forEach(town -> builder.minimise("town" + town));
    return builder.build(
        (x, drift) ->
            IntStream.range(0, 6)
                .mapToDouble(
                    town -> {
                      double east = Math.cos(town) + drift[0];
                      double north = Math.sin(town) + drift[1];
                      return Math.min(
                          Math.hypot(x[0] - east, x[1] - north),
                          Math.hypot(x[2] - east, x[3] - north));
                    })
                .toArray());
  }
}
