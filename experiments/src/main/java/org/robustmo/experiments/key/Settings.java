package org.robustmo.experiments.key;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of one mapping's keys. Immutable. */
public final class Settings {
  private final Keys keys;
  private final Map<Key<?>, Object> values;

  private Settings(Keys keys, Map<Key<?>, Object> values) {
    this.keys = keys;
    this.values = values;
  }

  /** Settings in which each of these keys has its default. */
  public static Settings empty(Keys keys) {
    return new Settings(keys, Map.of());
  }

  /** The keys that they may have. */
  public Keys keys() {
    return keys;
  }

  /** The key's value, or else its default. */
  @SuppressWarnings("unchecked") // Only a T is ever put under a Key<T>.
  public <T> Optional<T> find(Key<T> key) {
    return Optional.ofNullable((T) values.get(key)).or(() -> key.byDefault);
  }

  /** The same, for a key that always has a value. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow(() -> new NoSuchElementException("'" + key + "' has no value"));
  }

  /** A copy in which the key has this value. */
  public <T> Settings with(Key<T> key, T value) {
    return with(key, Optional.of(value));
  }

  /** A copy in which the key has this value, or none. */
  public <T> Settings with(Key<T> key, Optional<T> value) {
    if (!keys.all().contains(key)) {
      throw new IllegalArgumentException("'" + key + "' is not declared here");
    }
    Map<Key<?>, Object> changed = new HashMap<>(values);
    changed.compute(key, (same, old) -> value.orElse(null));
    return new Settings(keys, changed);
  }

  /**
   * The values as a study file has them.
   *
   * @param paths names each entry of a class path
   */
  public Map<String, Object> saved(Function<Path, String> paths) {
    Map<String, Object> saved = new LinkedHashMap<>();
    keys.all()
        .forEach(
            key -> written(key).ifPresent(value -> saved.put(key.name(), saved(value, paths))));
    return saved;
  }

  private <T> Optional<?> written(Key<T> key) {
    return find(key).filter(key::saves).map(key.codec.writer());
  }

  private static @Nullable Object saved(@Nullable Object value, Function<Path, String> paths) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> saved(item, paths)).toList();
    }
    if (value instanceof Settings nested) {
      return nested.saved(paths);
    }
    return value instanceof FileCopy copy
        ? copy.path()
        : value instanceof Path path ? paths.apply(path) : value;
  }

  /** The values that affect this, by name, each as text that is the same on every machine. */
  public Map<String, String> recorded(Affects what) {
    Map<String, String> recorded = new LinkedHashMap<>();
    for (Key<?> key : keys.all()) {
      if (keys.affects(key.name(), what)) {
        (key.recorder.isPresent() ? key.recorder.get().apply(this) : written(key))
            .ifPresent(value -> recorded.put(key.name(), text(value, what)));
      }
    }
    return recorded;
  }

  /** The text that is recorded for a written value. */
  public static String text(@Nullable Object value, Affects what) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> text(item, what))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + text(entry.getValue(), what))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof Settings nested) {
      return text(nested.recorded(what), what);
    }
    // Java versions print some doubles with different digits, but they round them alike.
    if (value instanceof Double number && Double.isFinite(number)) {
      return new BigDecimal(number).round(new MathContext(15)).stripTrailingZeros().toPlainString();
    }
    return value instanceof FileCopy copy ? copy.digest().get() : String.valueOf(value);
  }

  /** Whether the value of any key is a {@link FileCopy}. */
  public boolean hasFileCopy() {
    return keys.all().stream()
        .flatMap(key -> written(key).stream())
        .anyMatch(FileCopy.class::isInstance);
  }
}
