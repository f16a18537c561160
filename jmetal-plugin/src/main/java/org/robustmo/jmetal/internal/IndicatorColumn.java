package org.robustmo.jmetal.internal;

import java.util.Arrays;
import org.robustmo.indicator.Indicator;
import org.robustmo.problem.internal.ProblemIndicator;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/**
 * A robust indicator as jMetal's table steps must see it: not negative, and lower is better. Its
 * Friedman step ranks any other kind backwards.
 */
public final class IndicatorColumn extends QualityIndicator {
  private final Indicator indicator;
  private final String name;

  /** The suffix, of letters and digits, tells apart columns of the same indicator. */
  public IndicatorColumn(Indicator indicator, String suffix) {
    this.indicator = indicator;
    this.name =
        ProblemIndicator.nameOf(indicator) + (indicator.higherIsBetter() ? "Gap" : "") + suffix;
  }

  /**
   * What to write for all the runs on one problem. Where higher is better, that is each value's gap
   * to the best of them.
   */
  public double[] entries(double[] values) {
    double best = Arrays.stream(values).max().orElse(0);
    return indicator.higherIsBetter()
        ? Arrays.stream(values).map(value -> value == best ? 0 : best - value).toArray()
        : values.clone();
  }

  @Override
  public double compute(double[][] front) {
    throw new UnsupportedOperationException(name + " cannot be worked out from a front");
  }

  @Override
  public boolean isTheLowerTheIndicatorValueTheBetter() {
    return true;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return indicator.higherIsBetter()
        ? "The gap to the best robust " + indicator
        : "The robust " + indicator;
  }

  /** Returns this column, which is immutable. Later versions of jMetal require the method. */
  public QualityIndicator newInstance() {
    return this;
  }
}
