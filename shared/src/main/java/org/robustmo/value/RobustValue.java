package org.robustmo.value;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.robustmo.internal.concurrent.Lazy;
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
  private static final List<Risk> SAME_AS_WORST =
      List.of(Risk.worst(), Risk.var(1), Risk.cvar(1), Risk.tv(1));

  private final Gains points;
  private final Scalarisation scalarisation;
  private final Risk risk;

  private final Lazy<Optional<List<double[]>>> corners;

  RobustValue(Gains points, Scalarisation scalarisation, Risk risk) {
    this(points, scalarisation, risk, () -> cornersOf(points, risk));
  }

  private RobustValue(
      Gains points,
      Scalarisation scalarisation,
      Risk risk,
      Supplier<Optional<List<double[]>>> corners) {
    this.points = points;
    this.scalarisation = scalarisation;
    this.risk = risk;
    this.corners = new Lazy<>(corners);
  }

  private static Optional<List<double[]>> cornersOf(Gains points, Risk risk) {
    if (SAME_AS_WORST.contains(risk)) {
      return Optional.of(List.of(Robustness.rts(Risk.worst()).riskValues(points)));
    }
    return risk.equals(Risk.best()) || (points.size() == 1 && risk instanceof Risk.Coherent)
        ? Optional.of(SetRisk.identity().points(points))
        : Optional.empty();
  }

  RobustValue withCorners(Supplier<Optional<List<double[]>>> known) {
    return new RobustValue(points, scalarisation, risk, known);
  }

  /**
   * The corners, as gains, if the design's front is a union of boxes that reach from the reference
   * to them. It is empty if the front is curved, or has too many to list. They must be left
   * unchanged.
   */
  public Optional<List<double[]>> corners() {
    return corners.get();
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
