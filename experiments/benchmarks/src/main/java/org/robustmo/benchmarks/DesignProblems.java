package org.robustmo.benchmarks;

import java.util.List;
import java.util.Random;
import org.robustmo.problem.Noise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.scenario.Distribution;

/** Cheap design problems, whose true figures a large sample gives. The first objective decides. */
final class DesignProblems {
  /** A problem with the conditions that its design must meet. */
  record Case(UncertainProblem<double[]> problem, String conditions, boolean isRandom) {}

  private DesignProblems() {}

  static List<Case> smooth() {
    return List.of(beam(), truss(), filter());
  }

  static List<Case> awkward() {
    return List.of(queue(), latch());
  }

  /** A stepped cantilever under two loads: four sizes and six parameters. */
  private static Case beam() {
    var problem =
        UncertainProblem.builder("beam")
            .vector("width", 2, 1, 5)
            .vector("height", 2, 1, 5)
            .uncertain("across", Distribution.normal(500, 100))
            .uncertain("down", Distribution.normal(1000, 100))
            .uncertain("yield", Distribution.normal(40_000, 2000))
            .uncertain("modulus", Distribution.normal(2.9e7, 1.45e6))
            .uncertain("length", Distribution.uniform(98, 102))
            .uncertain("density", Distribution.normal(1, 0.02))
            .minimise("mass")
            .minimise("sag")
            .output("root")
            .output("step")
            .threadSafe()
            .build(
                (x, u) -> {
                  double[] stress = new double[2];
                  double sag = 0;
                  for (int i = 0; i < 2; i++) {
                    double area = x[i] * x[2 + i];
                    stress[i] = 6 * u[4] / (i + 1) * (u[1] / x[2 + i] + u[0] / x[i]) / area / u[2];
                    sag +=
                        (i == 0 ? 3.5 : 0.5)
                            * u[1]
                            * u[4]
                            * u[4]
                            * u[4]
                            / (u[3] * area * x[2 + i] * x[2 + i]);
                  }
                  return new double[] {
                    u[5] * (x[0] * x[2] + x[1] * x[3]), sag, stress[0], stress[1]
                  };
                });
    return new Case(problem, "root<=1,step<=1", false);
  }

  /** Five bars under skewed loads, with one objective. */
  private static Case truss() {
    UncertainProblem.Builder builder = UncertainProblem.builder("truss").vector("area", 5, 0.5, 6);
    for (int i = 1; i <= 4; i++) {
      builder.uncertain("load" + i, Distribution.logNormal(0, 0.15));
    }
    var problem =
        builder
            .uncertain("modulus", Distribution.normal(1, 0.03))
            .minimise("volume")
            .output("deflection")
            .threadSafe()
            .build(
                (x, u) -> {
                  double volume = 0;
                  double deflection = 0;
                  double force = 0;
                  for (int i = 0; i < 5; i++) {
                    force += i < 4 ? u[i] : 0.5 * u[0];
                    volume += (1 + 0.2 * i) * x[i];
                    deflection += force / x[i] / u[4];
                  }
                  return new double[] {volume, deflection};
                });
    return new Case(problem, "deflection<=6", false);
  }

  /** An amplifying filter whose parts have tolerances, and whose gain must keep within a band. */
  private static Case filter() {
    var problem =
        UncertainProblem.builder("filter")
            .variable(new Variable("input", 1, 20).withLogScale())
            .variable(new Variable("feedback", 10, 200).withLogScale())
            .variable(new Variable("capacitor", 0.05, 2).withLogScale())
            .variable("bias", 0.2, 3)
            .uncertain("temperature", Distribution.uniform(0, 70))
            .uncertain("supply", Distribution.normal(5, 0.1))
            .minimise("power")
            .minimise("hiss")
            .output("gain")
            .output("corner")
            .threadSafe()
            .build(
                (x, u) -> {
                  double open = 400 * x[3] * (1 - 0.004 * u[0]);
                  double ratio = x[1] / x[0];
                  return new double[] {
                    u[1] * (x[3] + 4 / (x[0] + x[1]) + 0.3 * x[2]),
                    Math.sqrt(x[0] * (273 + u[0]) / 300 + 2 / x[3]),
                    ratio / (1 + (1 + ratio) / open),
                    1 / (x[1] * x[2] / 159 + ratio / open)
                  };
                })
            .withNoise(Noise.of(Distribution.uniform(-0.02, 0.02)).relative());
    return new Case(problem, "gain>=9.3,gain<=10.7,corner>=9", false);
  }

  /** A simulator that draws its own random numbers. */
  private static Case queue() {
    var random = new Random(1);
    var problem =
        UncertainProblem.builder("queue")
            .vector("speed", 2, 1.3, 5)
            .uncertain("arrivals", Distribution.uniform(0.8, 1.1))
            .minimise("cost")
            .output("wait")
            .build(
                (x, u) -> {
                  double wait = 1 / (x[0] - u[0]) + 2 / (x[1] - u[0]);
                  return new double[] {
                    2 * x[0] + x[1], wait * Math.exp(0.2 * random.nextGaussian())
                  };
                });
    return new Case(problem, "wait<=3", true);
  }

  /** It jams in a narrow band of one parameter, which a smooth model does not foresee. */
  private static Case latch() {
    var problem =
        UncertainProblem.builder("latch")
            .vector("spring", 3, 0.5, 3)
            .uncertain("friction", Distribution.normal(1, 0.1))
            .uncertain("phase", Distribution.uniform(0, 1))
            .minimise("cost")
            .output("time")
            .threadSafe()
            .build(
                (x, u) -> {
                  double jam = Math.abs(u[1] - 0.37) < 0.008 ? 1.5 : 1;
                  return new double[] {
                    x[0] + 2 * x[1] + x[2], jam * u[0] * (1 / x[0] + 1 / x[1] + 2 / x[2])
                  };
                });
    return new Case(problem, "time<=3.5", false);
  }
}
