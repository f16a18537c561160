package org.robustmo.internal.table;

import java.io.IOException;
import java.io.Reader;
import org.robustmo.internal.Check;

/** Refuses a text that is too large, in one quick pass before anything is kept from it. */
final class TextLimits {
  private static final int MAX_LINES = 50_000_000;
  private static final int MAX_LINE_LENGTH = 64_000_000;

  private TextLimits() {}

  /** Reads the text to its end. */
  static void check(String name, Reader text) throws IOException {
    char[] buffer = new char[1 << 16];
    int feeds = 0;
    int returns = 0;
    int length = 0;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++) {
        length++;
        if (buffer[i] == '\n') {
          feeds++;
          length = 0;
        } else if (buffer[i] == '\r') {
          returns++;
          length = 0;
        }
      }
      Check.that(
          Math.max(feeds, returns) <= MAX_LINES,
          "%s is beyond the limit of %,d lines",
          name,
          MAX_LINES);
      Check.that(
          length <= MAX_LINE_LENGTH,
          "%s has a line beyond the limit of %,d characters",
          name,
          MAX_LINE_LENGTH);
    }
  }
}
