package org.robustmo.experiments.key;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Choices;

/**
 * How the value of a key is read from YAML and written back.
 *
 * @param reader refuses a value with an {@link InvalidInputException}
 * @param writer gives text, a number, a truth value, a {@code Path}, a {@link FileCopy}, {@link
 *     Settings}, or lists and maps of those
 */
public record Codec<T>(Function<Yaml, T> reader, Function<T, ?> writer) {
  /** Text that is not blank. */
  public static final Codec<String> TEXT = of(Yaml::text);

  /** A truth value. */
  public static final Codec<Boolean> FLAG = of(Yaml::flag);

  /** A finite number. */
  public static final Codec<Double> NUMBER = of(Yaml::number);

  /** A list of finite numbers. Adding 0 turns −0 into 0. */
  public static final Codec<double[]> NUMBERS =
      new Codec<>(
          Yaml::numbers,
          values -> Arrays.stream(values).map(value -> value + 0.0).boxed().toList());

  /** A list of such lists. */
  public static final Codec<List<double[]>> ROWS = NUMBERS.list();

  /** For a value that is written as it is. */
  public static <T> Codec<T> of(Function<Yaml, T> reader) {
    return new Codec<>(reader, value -> value);
  }

  /** A whole number between the limits, both included. */
  public static Codec<Integer> whole(int min, int max) {
    return of(value -> (int) value.whole(min, max));
  }

  /** A whole number from this one on. */
  public static Codec<Long> atLeast(long min) {
    return of(value -> value.whole(min, Long.MAX_VALUE));
  }

  /** A word or term, which is written as its {@code toString}. */
  public static <T> Codec<T> term(Function<String, T> parser) {
    return new Codec<>(value -> value.as(parser), Object::toString);
  }

  /** One such term, or a list of them. */
  public static <T> Codec<List<T>> terms(Function<String, T> parser) {
    return new Codec<>(value -> value.terms(parser), term(parser).list().writer());
  }

  /** One of these words, in any case and in British or American spelling. */
  public static Codec<String> oneOf(String kind, String... words) {
    return term(
        text ->
            Arrays.stream(words)
                .filter(
                    word ->
                        word.equalsIgnoreCase(text)
                            || word.replace("ise", "ize").equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> Choices.unknown(kind, text, List.of(words))));
  }

  /**
   * For a value that cannot be read without the model or the study's folder, so that its use
   * {@linkplain KeyReader#read reads it}.
   */
  public static <T> Codec<T> writtenAs(Function<T, ?> writer) {
    return new Codec<>(
        value -> {
          throw new IllegalStateException("a key was stated, but nothing has read it");
        },
        writer);
  }

  /**
   * The same, for a value that is written as it is, such as the {@link Settings} of a nested
   * mapping.
   */
  public static <T> Codec<T> readByItsUse() {
    return writtenAs(value -> value);
  }

  /** A list of such values. One value alone is a list of one. */
  public Codec<List<T>> list() {
    return new Codec<>(
        value -> value.items().stream().map(reader).toList(),
        values -> values.stream().map(writer).toList());
  }

  /** A mapping from names to such values, in the order in which they are written. */
  public Codec<Map<String, T>> byName() {
    return new Codec<>(
        value -> convert(value.entries(), reader), values -> convert(values, writer));
  }

  private static <A, B> Map<String, B> convert(Map<String, A> values, Function<A, B> conversion) {
    Map<String, B> converted = new LinkedHashMap<>();
    values.forEach((name, value) -> converted.put(name, conversion.apply(value)));
    return Collections.unmodifiableMap(converted);
  }
}
