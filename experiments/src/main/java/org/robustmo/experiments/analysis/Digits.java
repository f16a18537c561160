package org.robustmo.experiments.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import org.robustmo.internal.text.Numbers;

/** Numbers with few digits, for sentences and for tables in print. */
public final class Digits {
  private Digits() {}

  /** At most so many significant digits. */
  public static String of(double value, int digits) {
    return Numbers.exact(Numbers.round(value, digits)).replaceFirst("(\\.0)?E", "e");
  }

  /** Just so many, with any zeros at the end, and an exponent if that is much shorter. */
  static String padded(double value, int digits) {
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
