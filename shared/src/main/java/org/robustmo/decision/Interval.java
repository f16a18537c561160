package org.robustmo.decision;

import java.util.OptionalLong;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;

/**
 * An estimate with its 95% confidence interval, over the sampling of scenarios. It treats the
 * scenarios as independent draws. So it is cautious for Sobol and Latin hypercube points. Immutable
 * and thread-safe.
 *
 * @param value the estimate
 * @param low the lower end, or NaN if no interval can be given
 * @param high the upper end, or NaN likewise
 */
public record Interval(double value, double low, double high) {
  /**
   * Says whether it has ends. It has none where the scenarios cannot bound the figure: they are too
   * few, it never varies in them, or it depends on events too rare to be drawn, as the worst does.
   *
   * @return whether both ends are numbers
   */
  public boolean hasEnds() {
    return !Double.isNaN(low) && !Double.isNaN(high);
  }

  /**
   * Says whether some scenarios are enough for a risk to have an interval.
   *
   * @param risk any risk
   * @param probabilities those of the scenarios, with any weights that the risk names
   * @return false if one scenario can make up more than a tenth of the risk
   */
  public static boolean canBound(Risk risk, Probabilities probabilities) {
    return RiskBootstrap.isSupported(risk, RiskBootstrap.size(risk, probabilities));
  }

  /**
   * The fewest equally likely scenarios in which a risk has an interval.
   *
   * @param risk any risk
   * @return nothing if no number is enough, as for {@code worst}, {@code best}, {@code tv} and
   *     {@code kl}
   */
  public static OptionalLong scenariosNeeded(Risk risk) {
    long tooFew = 1;
    long enough = Integer.MAX_VALUE;
    if (!RiskBootstrap.isSupported(risk, (double) enough)) {
      return OptionalLong.empty();
    }
    while (enough - tooFew > 1) {
      long middle = (tooFew + enough) / 2;
      if (RiskBootstrap.isSupported(risk, (double) middle)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return OptionalLong.of(enough);
  }

  static Interval withoutEnds(double value) {
    return new Interval(value, Double.NaN, Double.NaN);
  }

  /** The interval of {@code offset + factor × this}. */
  Interval mapped(double offset, double factor) {
    return new Interval(
        offset + factor * value,
        offset + factor * (factor < 0 ? high : low),
        offset + factor * (factor < 0 ? low : high));
  }
}
