package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.text.Numbers;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * Gives each design its own errors on the objectives. They are drawn with a seed that comes from
 * the design and the scenario, so they repeat, whatever else is simulated and in whatever order.
 */
final class IndependentErrors {
  /**
   * One objective's error.
   *
   * @param place its position in a scenario
   */
  private record Source(
      int place, Distribution distribution, double nominal, double median, boolean continuous) {
    static Source of(Uncertainty uncertainty, String name) {
      int place = uncertainty.names().indexOf(name);
      Distribution distribution = uncertainty.distribution(name);
      double median = distribution.quantile(0.5);
      boolean continuous =
          distribution.quantile(0.5 - 1e-6) < median && median < distribution.quantile(0.5 + 1e-6);
      return new Source(place, distribution, distribution.mean(), median, continuous);
    }

    /**
     * Whether the scenario was chosen to be free of this noise, as the nominal one and a grid's
     * centre are. A continuous error is never drawn at exactly those values.
     */
    boolean isOff(double error, int number) {
      return (continuous || number == 0) && (error == nominal || error == median);
    }
  }

  private IndependentErrors() {}

  /** By their positions, the scenarios as this design meets them. */
  static <D> IntFunction<double[]> of(Definition<D> definition, D design, Scenarios scenarios) {
    List<String> errors = definition.perturbations().independentErrors();
    if (errors.isEmpty()) {
      return scenarios::get;
    }
    List<Source> sources =
        errors.stream().map(name -> Source.of(definition.uncertainty(), name)).toList();
    long own =
        definition.space().format(design).stream()
            .mapToLong(IndependentErrors::bits)
            .reduce(0, Seeds::derive);
    return n -> {
      double[] scenario = scenarios.get(n);
      int number = scenarios.number(n);
      long seed =
          Arrays.stream(scenario)
              .mapToLong(Double::doubleToLongBits)
              .reduce(Seeds.derive(own, number), Seeds::derive);
      for (Source source : sources) {
        if (!source.isOff(scenario[source.place()], number)) {
          double level = ((Seeds.derive(seed, source.place()) >>> 12) + 0.5) * 0x1p-52;
          scenario[source.place()] = source.distribution().quantile(level);
        }
      }
      return scenario;
    };
  }

  /** Java versions print some doubles with different digits, but they read them alike. */
  private static long bits(String value) {
    double number = Numbers.parseOrNaN(value);
    return Double.isNaN(number) ? value.hashCode() : Double.doubleToLongBits(number + 0.0);
  }
}
