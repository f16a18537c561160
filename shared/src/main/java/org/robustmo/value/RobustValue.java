package org.robustmo.value;

import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;

/**
 * One design's robust value, as a function of the preference. Immutable.
 *
 * <p>RTS and STR share one shape: scalarise some points, then take a risk of the results. Under STR
 * the points are the design's gains. Under RTS they are what robustifying left, and the risk picks
 * the best.
 */
public final class RobustValue {
  private final Gains points;
  private final Scalarisation scalarisation;
  private final Risk risk;

  RobustValue(Gains points, Scalarisation scalarisation, Risk risk) {
    this.points = points;
    this.scalarisation = scalarisation;
    this.risk = risk;
  }

  /** The value under a non-negative preference, which is normalised as the scalarisation needs. */
  public double under(double... preference) {
    double[] normalised =
        Preferences.of(preference).vectors(points.objectiveCount(), scalarisation)[0];
    return risk.value(scalarised(normalised), points.probabilities());
  }

  /** The scalarisation of each point, under a preference that is used just as it is given. */
  public double[] scalarised(double[] preference) {
    double[] values = new double[points.size()];
    double[] gain = new double[points.objectiveCount()];
    double[] ideal = points.ideal();
    for (int n = 0; n < values.length; n++) {
      for (int m = 0; m < gain.length; m++) {
        gain[m] = points.get(n, m);
      }
      values[n] = scalarisation.value(gain, preference, ideal);
    }
    return values;
  }

  /**
   * The same value without the clamp that makes every length 0 outside the reference, so that a
   * search can climb there. Other scalarisations have no clamp, and are unchanged.
   */
  public RobustValue unclamped() {
    return scalarisation instanceof Length ? new RobustValue(points, Length.UNCLAMPED, risk) : this;
  }

  /** The points that are scalarised. */
  public Gains points() {
    return points;
  }

  /** How each point becomes one number. */
  public Scalarisation scalarisation() {
    return scalarisation;
  }

  /** The risk that is taken of those numbers. */
  public Risk risk() {
    return risk;
  }
}
