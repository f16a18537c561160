package org.robustmo.experiments.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import org.robustmo.internal.Check;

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

  /** Reads a time such as {@code 8h}, {@code 90 min} or {@code 1h30m}. */
  public static Duration parse(String text) {
    String part =
        "\\s*(\\d{1,9}(?:\\.\\d+)?)\\s*(s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:ours?)?|d(?:ays?)?)\\s*";
    String lower = text.toLowerCase(Locale.ROOT);
    Check.that(
        lower.matches("(" + part + ")+"),
        "cannot read the time '%s'. Give it a unit, as in 45s, 90min, 8h or 2d",
        text);
    double[] units = {1, MINUTE, HOUR, DAY};
    double seconds =
        Pattern.compile(part)
            .matcher(lower)
            .results()
            .mapToDouble(
                each ->
                    Double.parseDouble(each.group(1))
                        * units["smhd".indexOf(each.group(2).charAt(0))])
            .sum();
    Check.that(
        seconds > 0 && seconds <= 3650 * DAY,
        "the time must be above 0 and at most ten years, but is '%s'",
        text);
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
