package org.robustmo.experiments.table;

import java.util.List;
import org.robustmo.internal.text.Numbers;

/** A variable's value in a table. CSV has its exact text, and people see a long decimal rounded. */
public record VariableCell(String text) {
  /** A cell for each of a design's variables. */
  public static List<VariableCell> of(List<String> design) {
    return design.stream().map(VariableCell::new).toList();
  }

  /**
   * The cell as people see it: a number if it is a variable with a decimal point, and otherwise as
   * it is. Integers, bits and labels are never rounded.
   */
  public static Object readable(Object cell) {
    if (!(cell instanceof VariableCell variable)) {
      return cell;
    }
    double number = Numbers.parseOrNaN(variable.text);
    return variable.text.contains(".") && Numbers.exact(number).equals(variable.text)
        ? (Object) number
        : variable.text;
  }

  @Override
  public String toString() {
    return text;
  }
}
