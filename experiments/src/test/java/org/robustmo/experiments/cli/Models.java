package org.robustmo.experiments.cli;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

/** Problems for studies to name under {@code class}. */
public final class Models {
  private Models() {}

  private static UncertainProblem<double[]> of(String name, Simulator<double[]> simulator) {
    return UncertainProblem.builder(name)
        .variable("x", 0, 1)
        .variable("y", 0, 1)
        .uncertain("load", Distribution.uniform(0, 1))
        .minimise("cost")
        .maximise("yield")
        .build(simulator)
        .withScenarios(Sampling.grid(3));
  }

  /** Works in the nominal scenario, and in no other. */
  public static final class NanOffNominal implements Supplier<UncertainProblem<double[]>> {
    @Override
    public UncertainProblem<double[]> get() {
      return of("fragile", (x, s) -> new double[] {x[0], s[0] == 1 ? Double.NaN : x[1]})
          .withReference(2, -1)
          .withIdeal(0, 1);
    }
  }

  /** Throws once, part of the way through the first run. */
  public static final class ThrowsOnce implements Supplier<UncertainProblem<double[]>> {
    @Override
    public UncertainProblem<double[]> get() {
      var calls = new AtomicInteger();
      return of(
              "flaky",
              (x, s) -> {
                if (calls.incrementAndGet() == 100) {
                  throw new IllegalStateException("the solver diverged");
                }
                return x;
              })
          .withReference(2, -1)
          .withIdeal(0, 1);
    }
  }

  /** Its front is a thousandth of the size of what random designs give. */
  public static final class TinyFront implements Supplier<UncertainProblem<double[]>> {
    @Override
    public UncertainProblem<double[]> get() {
      return of(
          "tiny", (x, s) -> new double[] {x[0] + 1000 * x[1] * x[1], x[0] - 1000 * x[1] * x[1]});
    }
  }

  /** Returns a cost, a yield and a stress, and leaves the rest to the study. */
  public static final class Bare implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] x, double[] scenario) {
      return new double[] {x[0], x[0] * scenario[0], x[0] + scenario[0]};
    }
  }

  /** Is feasible only in a small ball, which its objectives pull away from. */
  public static final class Needle implements Supplier<UncertainProblem<double[]>> {
    @Override
    public UncertainProblem<double[]> get() {
      return UncertainProblem.builder("needle")
          .variable("a", 0, 1)
          .variable("b", 0, 1)
          .variable("c", 0, 1)
          .variable("d", 0, 1)
          .uncertain("shift", Distribution.uniform(0, 0.01))
          .minimise("f1")
          .minimise("f2")
          .constraint(Constraint.atMost("distance", 0.03))
          .build(
              (x, s) ->
                  new double[] {
                    x[0] + x[2],
                    x[1] + x[3],
                    s[0] + Math.sqrt(Arrays.stream(x).map(v -> (v - 0.7) * (v - 0.7)).sum())
                  });
    }
  }

  /** Has given scenarios, with two further sets of weights. */
  public static final class Seasons implements Supplier<UncertainProblem<double[]>> {
    @Override
    public UncertainProblem<double[]> get() {
      Scenarios scenarios =
          Scenarios.of(new double[][] {{0}, {0.5}, {1}})
              .withAlternative("wet", 3, 1, 0)
              .withAlternative("dry", 0, 1, 3);
      return of("seasons", (x, s) -> new double[] {x[0] + s[0], x[0] + x[1] * s[0]})
          .withScenarios(scenarios)
          .withReference(3, -1);
    }
  }
}
