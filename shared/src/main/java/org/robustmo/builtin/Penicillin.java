package org.robustmo.builtin;

import java.util.stream.DoubleStream;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Noise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;

/**
 * The fed-batch fermenter of Liang and Lai (2021), with the input noise of Daulton et al. (2022).
 * It is stepped hour by hour until it is full, has no glucose left, or stops producing.
 */
final class Penicillin {
  static final String NAME = "penicillin";
  private static final int MOST_HOURS = 2500;
  private static final double FULL_VOLUME = 180;
  private static final double GAS_CONSTANT = 1.9872;

  private Penicillin() {}

  static UncertainProblem<double[]> problem() {
    UncertainProblem<double[]> problem =
        UncertainProblem.builder(NAME)
            .variable("volume", 60, 120)
            .variable("biomass", 0.05, 18)
            .variable("temperature", 293, 303)
            .variable("glucose", 0.05, 18)
            .variable("feed_rate", 0.01, 0.5)
            .variable("feed_strength", 500, 700)
            .variable("ph", 5, 6.5)
            .maximise("yield")
            .minimise("co2")
            .minimise("hours")
            .threadSafe()
            .boundedInputs()
            .build((x, none) -> ferment(x));
    Distribution[] errors =
        DoubleStream.of(1.8, 0.5385, 0.05, 0.359, 0.0049, 2, 0.015)
            .mapToObj(deviation -> Distribution.normal(0, deviation))
            .toArray(Distribution[]::new);
    double[] reference = {5.657, 64.1, 340};
    Scale scale = Scale.of(problem.objectives(), reference, new double[] {14.7, 0, 0});
    return problem.withNoise(Noise.of(errors)).withScale(scale);
  }

  private static double[] ferment(double[] x) {
    double volume = x[0];
    double biomass = x[1];
    double glucose = x[3];
    double feed = x[4];
    double strength = x[5];
    double mostGrowth = mostGrowth(x[2], x[6]);
    double evaporation = 2.5e-4 * StrictMath.expm1((373 - x[2]) / 20);
    double penicillin = 0;
    double co2 = 0;
    double produced;
    int hours = 0;
    do {
      double growth = mostGrowth * glucose / (0.15 * biomass + glucose);
      double production = 0.005 * glucose / (0.0002 + glucose + glucose * glucose / 0.1);
      double filled = feed - evaporation * volume;
      double dilution = filled / volume;
      double grown = (growth - dilution) * biomass;
      double consumed = (growth / 0.45 + production / 0.9 + 0.014) * biomass;
      produced = production * biomass - (0.04 + dilution) * penicillin;
      glucose += (feed * strength - glucose * filled) / volume - consumed;
      co2 += 0.143 * grown + 4e-7 * biomass + 1e-4;
      penicillin += produced;
      biomass += grown;
      volume += filled;
      hours++;
    } while (volume <= FULL_VOLUME && glucose >= 0 && produced >= 1e-11 && hours < MOST_HOURS);
    return new double[] {penicillin, co2, hours};
  }

  /** The rate at which the biomass grows when glucose is plentiful. */
  private static double mostGrowth(double temperature, double ph) {
    double acidity = StrictMath.pow(10, -ph);
    double energy = GAS_CONSTANT * temperature;
    return 0.092
        / (1 + 1e-10 / acidity + acidity / 7e-5)
        * (7e3 * StrictMath.exp(-5100 / energy) - 1e33 * StrictMath.exp(-50000 / energy));
  }
}
