package org.robustmo.internal.table;

import java.util.regex.Pattern;
import org.robustmo.internal.text.Numbers;

/** Keeps a spreadsheet from running a name as a formula, by putting an apostrophe before it. */
public final class Formulas {
  private static final Pattern FORMULA = Pattern.compile("'*+ *+[=+\\-@\\t\\r]");

  private Formulas() {}

  /** The text as it is safe to write in a cell. */
  public static String guard(String text) {
    return FORMULA.matcher(text).lookingAt() && Double.isNaN(Numbers.parseOrNaN(text))
        ? "'" + text
        : text;
  }

  /** Undoes {@link #guard}. */
  static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
