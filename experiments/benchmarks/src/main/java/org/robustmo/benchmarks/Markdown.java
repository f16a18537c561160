package org.robustmo.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Prints the benchmarks' results as Markdown tables. */
final class Markdown {
  private Markdown() {}

  static void header(List<String> cells) {
    System.out.println();
    row(cells);
    System.out.println("|---".repeat(cells.size()) + "|");
  }

  static void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** A row of two measurements and their ratio. */
  static void ratio(String work, double over, double under) {
    row(List.of(work, digits(over, 3) + " / " + digits(under, 3), digits(over / under, 3)));
  }

  static String digits(double value, int significant) {
    return new BigDecimal(value).round(new MathContext(significant)).toPlainString();
  }
}
