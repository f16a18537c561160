package org.robustmo.internal.table;

import java.util.regex.Pattern;

/** What a cell's text looks like. */
public final class Cells {
  private static final Pattern NOT_AVAILABLE =
      Pattern.compile("(?i)nan|na|#?n/a|pending|tbd|[-–?]");
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?i)[+-]?(nan|inf|infinity|[\\d.]++e\\+?\\d++)|na|n/a|null|failed|error|#N/A.*|#[A-Z/0]+[!?]");
  private static final Pattern WITH_UNIT =
      Pattern.compile("[+-]?\\d[\\d.,]*\\h?[%°\\p{L}][\\p{L}/²³]{0,7}");
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[].*[)\\]]|[-–%\\p{Sc}]|°.?|[%\\p{Sc}\\p{L}1]{1,4}/\\p{L}{1,5}[23²³]?|"
              + "(?i:units?|kg|mm|cm|km|ms|min|hours?|days?|[km]wh?|[kmg]pa|kn|usd|eur|gbp)");
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[-/.]\\d{1,2}([-/.]\\d{1,4})?([ T].*)?");
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub-?)?totals?|sum):?");
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(average|avg|mean|median|min(imum)?|max(imum)?|count|variance|sd|std?\\.? ?(dev)?\\.?|standard deviation):?");

  private Cells() {}

  /** Whether it is how a program or a person writes a value that is not there yet. */
  static boolean isNotAvailable(String cell) {
    return NOT_AVAILABLE.matcher(cell).matches();
  }

  /** Whether it is a number, or what a program writes where a number should have been. */
  static boolean standsForNumber(String cell) {
    return DecimalMark.isNumber(cell) || NO_NUMBER.matcher(cell).matches();
  }

  /** Whether it is a number with a unit, such as 12 kg or 30%. */
  static boolean isQuantity(String cell) {
    return WITH_UNIT.matcher(cell).matches();
  }

  /** Whether it is a unit alone, such as (kg) or m/s. */
  static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches() && !standsForNumber(cell);
  }

  static boolean isDate(String cell) {
    return DATE.matcher(cell).matches() && !DecimalMark.isNumber(cell);
  }

  /** Whether it is the label of a sum. The first test is quick, since every row meets it. */
  static boolean isTotal(String cell) {
    return !cell.isEmpty()
        && "TtSsGg".indexOf(cell.charAt(0)) >= 0
        && TOTAL.matcher(cell).matches();
  }

  /** Whether it is the label of a sum, a mean or the like. */
  public static boolean isStatistic(String cell) {
    return isTotal(cell) || STATISTIC.matcher(cell).matches();
  }
}
