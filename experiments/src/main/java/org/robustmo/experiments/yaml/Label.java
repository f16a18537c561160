package org.robustmo.experiments.yaml;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of the values of a categorical variable or parameter.
 *
 * @param text how tables write it
 * @param json how a simulator gets it
 */
public record Label(String text, Type type, String json) {
  /** The types that YAML and JSON share. */
  public enum Type {
    TEXT,
    NUMBER,
    BOOLEAN,
    NULL
  }

  private static final Predicate<String> JSON_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d+)?([eE][+-]?\\d{1,2})?").asMatchPredicate();

  /** The label that is written so, and stands for this number, boolean, null or text. */
  public static Label of(String text, @Nullable Object value) {
    if (value == null || value instanceof Boolean) {
      return new Label(text, value == null ? Type.NULL : Type.BOOLEAN, String.valueOf(value));
    }
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? new Label(text, Type.NUMBER, JSON_NUMBER.test(text) ? text : number.toString())
        : new Label(text, Type.TEXT, JsonText.of(text));
  }

  /**
   * Labels that have no types of their own. They are text, unless all are numbers or all booleans.
   */
  public static List<Label> inferred(List<String> texts) {
    boolean numbers = texts.stream().allMatch(JSON_NUMBER);
    boolean booleans = List.of("true", "false").containsAll(texts);
    if (!numbers && !booleans) {
      return texts.stream().map(text -> of(text, text)).toList();
    }
    Type type = numbers ? Type.NUMBER : Type.BOOLEAN;
    return texts.stream().map(text -> new Label(text, type, text)).toList();
  }

  /** Whether these have the types that {@link #inferred} would give them. */
  public static boolean areInferred(List<Label> labels) {
    return labels.equals(inferred(texts(labels)));
  }

  /** The labels' texts. */
  public static List<String> texts(List<Label> labels) {
    return labels.stream().map(Label::text).toList();
  }

  @Override
  public String toString() {
    return text;
  }
}
