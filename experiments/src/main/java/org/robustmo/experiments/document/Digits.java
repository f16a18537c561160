package org.robustmo.experiments.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.robustmo.decision.Interval;
import org.robustmo.internal.text.Numbers;

/** Rounds the numbers in a table to the digits that are worth showing. */
public final class Digits {
  private Digits() {}

  /** As in "2.47 (2.31 to 2.66)", to the digit that the interval's width makes meaningful. */
  public static String of(Interval interval) {
    double width = interval.high() - interval.low();
    if (!(width > 0 && Double.isFinite(width))) {
      return Double.isNaN(interval.value()) ? "" : Numbers.rounded(interval.value());
    }
    // A distant end must not cause the value or the nearer end to be rounded away.
    double reach = Math.min(interval.value() - interval.low(), interval.high() - interval.value());
    double near = reach > 0 ? 10 * reach : Math.abs(interval.value());
    double meaningful = near > 0 ? Math.min(width, near) : width;
    int decimals = 1 - (int) Math.floor(Math.log10(meaningful));
    String ends = to(decimals, interval.low()) + " to " + to(decimals, interval.high());
    return to(decimals, interval.value()) + " (" + ends + ")";
  }

  private static String to(int decimals, double value) {
    BigDecimal rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP);
    return Math.abs(decimals) > 6 || rounded.precision() > 7
        ? Numbers.rounded(rounded.doubleValue())
        : rounded.toPlainString();
  }

  /** Exactly so many significant digits, with an exponent if that is much shorter. */
  public static String padded(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return Numbers.exact(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent < -3 || exponent > 5
        ? rounded.movePointLeft(exponent).setScale(digits - 1).toPlainString() + "e" + exponent
        : rounded.setScale(digits - 1 - exponent).toPlainString();
  }
}
