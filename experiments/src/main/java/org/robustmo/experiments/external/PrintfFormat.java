package org.robustmo.experiments.external;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;

/**
 * One conversion of C's {@code printf}. Java's own differ from C's in {@code %g} and in rounding.
 *
 * @param precision is −1 if none is stated
 */
record PrintfFormat(String flags, int width, int precision, char conversion) {
  /** Writes a value as its own text. */
  static final PrintfFormat PLAIN = new PrintfFormat("", 0, -1, 's');

  private static final Pattern SYNTAX =
      Pattern.compile("%([-+ #0]*+)(\\d{1,3})?(?:\\.(\\d{0,3}))?l{0,2}([dieEfFgGs])");
  private static final int DEFAULT_PRECISION = 6;

  static PrintfFormat parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    Check.that(
        parts.matches(),
        "'%s' is not a format. Write one of C's %%d, %%e, %%f, %%g and %%s, as in %%.3e or %%10.4f",
        Excerpt.of(text));
    return new PrintfFormat(
        parts.group(1),
        parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
        parts.group(3) == null ? -1 : Integer.parseInt("0" + parts.group(3)),
        parts.group(4).charAt(0));
  }

  boolean needsNumber() {
    return conversion != 's';
  }

  String apply(TemplateValue value) {
    if (!needsNumber()) {
      return padded(precision < 0 ? value.text() : StringUtils.left(value.text(), precision));
    }
    BigDecimal number = value.number().orElseThrow();
    boolean isWhole = conversion == 'd' || conversion == 'i';
    if (isWhole) {
      number = number.setScale(0, RoundingMode.HALF_EVEN);
    }
    String sign = number.signum() < 0 ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    String digits = digits(number.abs());
    if (has('0') && !has('-') && !(isWhole && precision >= 0)) {
      digits = StringUtils.leftPad(digits, width - sign.length(), '0');
    }
    return padded(
        sign + (Character.isUpperCase(conversion) ? digits.toUpperCase(Locale.ROOT) : digits));
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  private String padded(String text) {
    return has('-') ? StringUtils.rightPad(text, width) : StringUtils.leftPad(text, width);
  }

  private String digits(BigDecimal size) {
    int places = precision < 0 ? DEFAULT_PRECISION : precision;
    return switch (Character.toLowerCase(conversion)) {
      case 'f' -> fixed(size, places);
      case 'e' -> scientific(rounded(size, places + 1), places);
      case 'g' -> general(size, Math.max(1, places));
      default -> StringUtils.leftPad(size.toPlainString(), precision, '0');
    };
  }

  private String general(BigDecimal size, int significant) {
    BigDecimal rounded = rounded(size, significant);
    int exponent = exponentOf(rounded);
    int shown = has('#') ? significant : rounded.stripTrailingZeros().precision();
    return exponent < -4 || exponent >= significant
        ? scientific(rounded, shown - 1)
        : fixed(rounded, Math.max(0, shown - 1 - exponent));
  }

  private String scientific(BigDecimal rounded, int places) {
    int exponent = exponentOf(rounded);
    return fixed(rounded.movePointLeft(exponent), places)
        + (exponent < 0 ? "e-" : "e+")
        + StringUtils.leftPad(Integer.toString(Math.abs(exponent)), 2, '0');
  }

  private String fixed(BigDecimal size, int places) {
    return size.setScale(places, RoundingMode.HALF_EVEN).toPlainString()
        + (places == 0 && has('#') ? "." : "");
  }

  private static BigDecimal rounded(BigDecimal size, int significant) {
    return size.round(new MathContext(significant, RoundingMode.HALF_EVEN));
  }

  private static int exponentOf(BigDecimal size) {
    return size.signum() == 0 ? 0 : size.precision() - size.scale() - 1;
  }
}
