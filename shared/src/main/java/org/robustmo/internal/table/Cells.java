package org.robustmo.internal.table;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell's text looks like. */
final class Cells {
  private static final Pattern NOT_AVAILABLE =
      Pattern.compile("(?i)nan|na|<na>|none|null|#?n/a|#nv|pending|tbd|[-–?]");
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?i)[+-]?(nan|inf|infinity|[\\d.]++e\\+?\\d++)|na|<na>|n/a|null|failed|error|#N/A.*|#[A-Z/0]+[!?]");
  private static final Pattern WITH_UNIT =
      Pattern.compile("[+-]?\\d[\\d.,]*\\h?[%°\\p{L}][\\p{L}/²³]{0,7}");
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[].*[)\\]]|[-–%\\p{Sc}]|°.?|[%\\p{Sc}\\p{L}1]{1,4}/\\p{L}{1,5}[23²³]?|"
              + "(?i:units?|kg|mm|cm|km|ms|min|hours?|days?|[km]wh?|[kmg]pa|kn|usd|eur|gbp)");
  private static final Pattern BIT = Pattern.compile("[01]([.,]0+)?");
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[-/.]\\d{1,2}([-/.]\\d{1,4})?([ T].*)?");

  /** As programs, people and the spreadsheets of other languages write them. */
  private static final Set<String> TRUE =
      Set.of(
          "true yes wahr vrai verdadero verdadeiro vero waar sant sand sann tosi prawda pravda igaz истина"
              .split(" "));

  private static final Set<String> FALSE =
      Set.of(
          "false no falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis ложь"
              .split(" "));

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

  /** The cell's truth value, if it is a word for one. */
  static Optional<Boolean> truth(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return TRUE.contains(word) || FALSE.contains(word)
        ? Optional.of(TRUE.contains(word))
        : Optional.empty();
  }

  /** The same, but a cell may also be 1 or 0. */
  static Optional<Boolean> truthOrBit(String cell) {
    return BIT.matcher(cell).matches() ? Optional.of(cell.startsWith("1")) : truth(cell);
  }
}
