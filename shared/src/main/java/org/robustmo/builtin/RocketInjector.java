package org.robustmo.builtin;

import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

/** Response surfaces of a rocket injector; RE37 in the suite of Tanabe and Ishibuchi (2020). */
final class RocketInjector {
  static final String NAME = "rocket-injector";

  private RocketInjector() {}

  static UncertainProblem<double[]> problem() {
    UncertainProblem<double[]> problem =
        UncertainProblem.builder(NAME)
            .variable("angle", 0, 1)
            .variable("h2_area", 0, 1)
            .uncertain("o2_area", Distribution.uniform(0, 1))
            .uncertain("tip_thickness", Distribution.uniform(0, 1))
            .minimise("face_temperature")
            .minimise("combustion_length")
            .minimise("tip_temperature")
            .threadSafe()
            .boundedInputs()
            .build((x, scenario) -> simulate(x[0], x[1], scenario[0], scenario[1]));
    double[] reference = {1.05, 1.30, 1.20};
    Scale scale = Scale.of(problem.objectives(), reference, new double[] {0, 0, -0.44});
    return problem.withScenarios(Sampling.grid(21)).withScale(scale);
  }

  private static double[] simulate(double a, double h, double o, double t) {
    double face =
        0.692
            + a * (0.477 - 0.167 * a)
            + h * (-0.687 - 0.0129 * a + 0.0796 * h)
            + o * (-0.080 - 0.0634 * a - 0.0257 * h + 0.0877 * o)
            + t * (-0.0650 - 0.0521 * a + 0.00156 * h + 0.00198 * o + 0.0184 * t);
    double length =
        0.153
            + a * (-0.322 + 0.175 * a)
            + h * (0.396 + 0.0185 * a - 0.0701 * h)
            + o * (0.424 - 0.251 * a + 0.179 * h + 0.0150 * o)
            + t * (0.0226 + 0.0134 * a + 0.0296 * h + 0.0752 * o + 0.0192 * t);
    double tip =
        0.370
            + a * (-0.205 - 0.135 * a)
            + h * (0.0307 + 0.0141 * a + 0.0998 * h)
            + o * (0.108 + 0.208 * a - 0.0301 * h - 0.226 * o)
            + t * (1.019 + 0.353 * a - 0.0497 * o - 0.423 * t)
            + a * a * (0.202 * h - 0.281 * o)
            + h * h * (-0.342 * a - 0.245 * o)
            + 0.281 * h * o * (o - a)
            - 0.184 * t * t * a;
    return new double[] {face, length, tip};
  }
}
