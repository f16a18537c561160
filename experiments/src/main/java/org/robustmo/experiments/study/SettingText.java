package org.robustmo.experiments.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A study key's value as text that is the same on every machine, for comparing runs and models. */
public final class SettingText {
  private SettingText() {}

  /** The text of a number, a word, or a list or mapping of them. */
  public static String of(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(SettingText::of).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + of(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    // Java versions print some doubles with different digits, but they round them alike.
    return value instanceof Double number && Double.isFinite(number)
        ? new BigDecimal(number).round(new MathContext(15)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
