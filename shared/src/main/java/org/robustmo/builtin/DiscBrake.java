package org.robustmo.builtin;

import java.util.List;
import java.util.stream.DoubleStream;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.Noise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;

/**
 * The disc brake of Tanabe and Ishibuchi (2020), with the manufacturing errors and the joint chance
 * constraint of Daulton et al. (2022).
 */
final class DiscBrake {
  static final String NAME = "disc-brake";

  private DiscBrake() {}

  static UncertainProblem<double[]> problem() {
    UncertainProblem.Builder builder =
        UncertainProblem.builder(NAME)
            .variable("inner_radius", 55, 80)
            .variable("outer_radius", 75, 110)
            .variable("force", 1000, 3000)
            .variable("surfaces", 11, 20)
            .minimise("mass")
            .minimise("stopping_time")
            .threadSafe()
            .boundedInputs();
    // The confidence is stated, so that it also applies where a search does not hold back.
    Holds holds = Holds.jointChance(0.95).withConfidence(0.9);
    for (String slack : List.of("width", "pressure", "temperature", "torque")) {
      builder.constraint(Constraint.atLeast(slack + "_slack", 0).withHolds(holds));
    }
    UncertainProblem<double[]> problem =
        builder.build((x, none) -> simulate(x[0], x[1], x[2], x[3]));
    Distribution[] errors =
        DoubleStream.of(1.25, 1.75, 100, 0)
            .mapToObj(error -> Distribution.uniform(0 - error, error))
            .toArray(Distribution[]::new);
    Scale scale =
        Scale.of(problem.objectives(), new double[] {5.89, 3.27}, new double[] {1.2, 1.1});
    return problem.withNoise(Noise.of(errors)).withScale(scale);
  }

  private static double[] simulate(double inner, double outer, double force, double surfaces) {
    double squares = outer * outer - inner * inner;

    // The bounds let the radii be equal. (R³ − r³) / (R² − r²) has a limit there, but the pressure
    // has none.
    double ratio = (outer * outer + outer * inner + inner * inner) / (outer + inner);
    double area = squares == 0 ? Math.ulp(outer * outer) : squares;
    return new double[] {
      4.9e-5 * squares * (surfaces - 1),
      9.82e6 / (force * surfaces * ratio),
      outer - inner - 20,
      0.4 - force / (3.14 * area),
      1 - 2.22e-3 * force * ratio / area,
      2.66e-2 * force * surfaces * ratio - 900
    };
  }
}
