package org.robustmo.builtin;

import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

/**
 * DTLZ2 with noise on its objectives. At a small cost, x3 makes them go wrong together while
 * leaving each one's distribution alone. STR rewards that, and RTS cannot see it.
 */
final class CorrelatedDtlz2 {
  static final String NAME = "correlated-dtlz2";
  private static final int VARIABLES = 8;

  private CorrelatedDtlz2() {}

  static UncertainProblem<double[]> problem() {
    UncertainProblem.Builder builder =
        UncertainProblem.builder(NAME)
            .threadSafe()
            .boundedInputs()
            .uncertain("common", Distribution.normal(0, 1));
    for (int i = 1; i <= VARIABLES; i++) {
      builder.variable("x" + i, 0, 1);
    }
    for (int m = 1; m <= 3; m++) {
      builder.minimise("f" + m).uncertain("own" + m, Distribution.normal(0, 1));
    }
    UncertainProblem<double[]> problem = builder.build(CorrelatedDtlz2::simulate);
    return problem
        .withScenarios(Sampling.sobol(512))
        .withScale(Scale.of(problem.objectives(), new double[] {2, 2, 2}, new double[3]));
  }

  private static double[] simulate(double[] x, double[] scenario) {
    double radius = 1 + 0.05 * x[2];
    for (int i = 3; i < VARIABLES; i++) {
      radius += (x[i] - 0.5) * (x[i] - 0.5);
    }
    double elevation = x[0] * Math.PI / 2;
    double azimuth = x[1] * Math.PI / 2;
    double flat = radius * StrictMath.cos(elevation);
    double[] objectives = {
      flat * StrictMath.cos(azimuth),
      flat * StrictMath.sin(azimuth),
      radius * StrictMath.sin(elevation)
    };
    for (int m = 0; m < objectives.length; m++) {
      objectives[m] +=
          0.25 * (Math.sqrt(x[2]) * scenario[0] + Math.sqrt(1 - x[2]) * scenario[m + 1]);
    }
    return objectives;
  }
}
