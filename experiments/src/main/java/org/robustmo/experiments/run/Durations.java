package org.robustmo.experiments.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Times and rates, rounded for people. */
public final class Durations {
  private static final double MINUTE = 60;
  private static final double HOUR = 60 * MINUTE;
  private static final double DAY = 24 * HOUR;

  private Durations() {}

  /** So many seconds, to two digits, in the unit that suits them. */
  public static String of(double seconds) {
    if (seconds < 1) {
      return twoDigits(1000 * seconds) + " ms";
    }
    if (seconds < 1.5 * MINUTE) {
      return twoDigits(seconds) + " s";
    }
    if (seconds < 1.5 * HOUR) {
      return twoDigits(seconds / MINUTE) + " min";
    }
    return seconds < 2 * DAY
        ? twoDigits(seconds / HOUR) + " h"
        : twoDigits(seconds / DAY) + " days";
  }

  /** So many calls a second, or the time for each if that is above a second. */
  static String rate(double perSecond) {
    return perSecond >= 1 ? twoDigits(perSecond) + " a second" : "one every " + of(1 / perSecond);
  }

  private static String twoDigits(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(2)).stripTrailingZeros();
    return rounded.scale() > 0
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%,d", rounded.toBigInteger());
  }
}
