package org.robustmo.builtin;

import org.robustmo.outcome.Scale;
import org.robustmo.problem.Noise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;

/** The four test problems for robust fronts of Deb and Gupta (2005), under uniform input noise. */
final class DebGupta {
  private static final int VARIABLES = 5;

  private DebGupta() {}

  static UncertainProblem<double[]> problem(int number) {
    UncertainProblem.Builder builder =
        UncertainProblem.builder("deb-gupta-" + number)
            .minimise("f1")
            .minimise("f2")
            .threadSafe()
            .boundedInputs();
    double delta = number <= 2 ? 0.01 : 0.03;
    Distribution[] errors = new Distribution[VARIABLES];
    for (int i = 0; i < VARIABLES; i++) {
      double min = i == 0 || (i == 1 && number == 3) ? 0 : i == 1 && number == 4 ? -0.15 : -1;
      builder.variable("x" + (i + 1), min, 1);
      double reach = i == 0 ? delta : 2 * delta;
      errors[i] = Distribution.uniform(-reach, reach);
    }
    UncertainProblem<double[]> problem =
        builder.build((x, none) -> new double[] {x[0], second(number, x)});
    double[] reference = {1.1, number == 1 ? 8 : number == 2 ? 12 : 3};
    return problem
        .withNoise(Noise.of(errors))
        .withScale(Scale.of(problem.objectives(), reference, new double[2]));
  }

  private static double second(int number, double[] x) {
    return switch (number) {
      case 1 -> rippled(x, 1);
      case 2 -> rippled(x, 10);
      case 3 -> wells(x[1]) * bowl(x);
      default -> (wells(x[0] + x[1]) - x[0]) * bowl(x);
    };
  }

  private static double rippled(double[] x, double beta) {
    double ripples = 0;
    for (int i = 1; i < VARIABLES; i++) {
      ripples += 10 + x[i] * x[i] - 10 * StrictMath.cos(4 * Math.PI * x[i]);
    }
    return 1 - x[0] * x[0] + (1 / (0.2 + x[0]) + beta * x[0] * x[0]) * ripples;
  }

  /** A broad well at 0.35, and a deeper but narrow one at 0.85. */
  private static double wells(double v) {
    double broad = (v - 0.35) / 0.25;
    double narrow = (v - 0.85) / 0.03;
    return 2 - 0.8 * StrictMath.exp(-broad * broad) - StrictMath.exp(-narrow * narrow);
  }

  private static double bowl(double[] x) {
    return 50 * (x[2] * x[2] + x[3] * x[3] + x[4] * x[4]) + 1 - Math.sqrt(x[0]);
  }
}
