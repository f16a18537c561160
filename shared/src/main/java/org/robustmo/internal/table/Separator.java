package org.robustmo.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between a line's cells. The order is the order of preference when several fit. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /** The cells, without their quotes or surrounding spaces; null if a quote is still open. */
  @Nullable List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int position = 0;
    while (true) {
      while (position < line.length() && isPadding(line.charAt(position))) {
        position++;
      }
      if (this == SPACES && position == line.length()) {
        return cells;
      }
      String quoted = "";
      if (line.startsWith("\"", position)) {
        int close = closingQuote(line, position + 1);
        if (close < 0) {
          return null;
        }
        quoted = line.substring(position + 1, close).replace("\"\"", "\"");
        position = close + 1;
      }
      int start = position;
      while (position < line.length() && !separates(line.charAt(position))) {
        position++;
      }
      int end = position;
      while (end > start && isPadding(line.charAt(end - 1))) {
        end--;
      }
      cells.add(quoted.concat(line.substring(start, end)));
      if (position++ == line.length()) {
        return cells;
      }
    }
  }

  private static int closingQuote(String line, int from) {
    int quote = line.indexOf('"', from);
    while (quote >= 0 && line.startsWith("\"\"", quote)) {
      quote = line.indexOf('"', quote + 2);
    }
    return quote;
  }

  private boolean separates(char c) {
    return c == symbol || (this == SPACES && isPadding(c));
  }

  private boolean isPadding(char c) {
    return c == ' ' || c == '\0' || c == '\u00A0' || (c == '\t' && this != TAB);
  }
}
