package org.robustmo.jmetal.internal;

import java.util.Arrays;
import java.util.List;
import org.robustmo.indicator.Indicator;
import org.robustmo.problem.internal.ProblemIndicator;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/**
 * A robust indicator as jMetal's table steps see it. Its Friedman step needs one that is not
 * negative and is better when lower, and ranks any other kind backwards. The other steps also take
 * the hypervolume as it is.
 */
public final class IndicatorColumn extends QualityIndicator {
  private final Indicator indicator;
  private final boolean isGap;
  private final String name;

  private IndicatorColumn(Indicator indicator, boolean isGap, String suffix) {
    this.indicator = indicator;
    this.isGap = isGap;
    this.name = ProblemIndicator.nameOf(indicator) + (isGap ? "Gap" : "") + suffix;
  }

  /**
   * The column that suits every step, and then that of the plain hypervolume if it is that.
   *
   * @param suffix of letters and digits, tells apart columns of the same indicator
   */
  public static List<IndicatorColumn> allOf(Indicator indicator, String suffix) {
    var lowerIsBetter = new IndicatorColumn(indicator, indicator.higherIsBetter(), suffix);
    return indicator.isVolume()
        ? List.of(lowerIsBetter, new IndicatorColumn(indicator, false, suffix))
        : List.of(lowerIsBetter);
  }

  /** What to write for all the runs on one problem. A gap is to the best of them. */
  public double[] entries(double[] values) {
    double best = Arrays.stream(values).max().orElse(0);
    return isGap
        ? Arrays.stream(values).map(value -> value == best ? 0 : best - value).toArray()
        : values.clone();
  }

  @Override
  public double compute(double[][] front) {
    throw new UnsupportedOperationException(name + " cannot be worked out from a front");
  }

  @Override
  public boolean isTheLowerTheIndicatorValueTheBetter() {
    return isGap || !indicator.higherIsBetter();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return isGap ? "The gap to the best robust " + indicator : "The robust " + indicator;
  }

  /** Returns this column, which is immutable. Later versions of jMetal require the method. */
  public QualityIndicator newInstance() {
    return this;
  }
}
