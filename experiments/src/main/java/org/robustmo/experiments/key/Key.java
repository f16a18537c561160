package org.robustmo.experiments.key;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.robustmo.experiments.yaml.Yaml;

/**
 * A key of a study file. Immutable, and equal only to itself.
 *
 * <p>A value is <em>saved</em> in the study of a results folder. It is <em>recorded</em>, as text,
 * with whatever it {@link Affects}.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
  private final String name;
  final Codec<T> codec;
  final Affects affects;
  final Optional<T> byDefault;
  private final boolean savesDefault;
  final Optional<Function<Settings, Optional<?>>> recorder;

  private Key(
      String name,
      Codec<T> codec,
      Affects affects,
      Optional<T> byDefault,
      boolean savesDefault,
      Optional<Function<Settings, Optional<?>>> recorder) {
    this.name = name;
    this.codec = codec;
    this.affects = affects;
    this.byDefault = byDefault;
    this.savesDefault = savesDefault;
    this.recorder = recorder;
  }

  /** A key without a default. */
  public static <T> Key<T> of(String name, Codec<T> codec, Affects affects) {
    return new Key<>(name, codec, affects, Optional.empty(), false, Optional.empty());
  }

  /**
   * The key with a default, which is neither saved nor recorded. So a new key leaves stored runs
   * and journals valid.
   */
  public Key<T> byDefault(T value) {
    return new Key<>(name, codec, affects, Optional.of(value), false, recorder);
  }

  /** The key with a default that is saved and recorded like any other value. */
  public Key<T> filledWith(T value) {
    return new Key<>(name, codec, affects, Optional.of(value), true, recorder);
  }

  /**
   * The key, recorded as what this gives for the settings that it is among. If that is nothing, it
   * is left out.
   */
  public Key<T> recordedAs(Function<Settings, Optional<?>> rule) {
    return new Key<>(name, codec, affects, byDefault, savesDefault, Optional.of(rule));
  }

  /** Its name in a study file. */
  public String name() {
    return name;
  }

  /** Reads a value of it. */
  public T read(Yaml value) {
    return value.at(() -> codec.reader().apply(value));
  }

  /** Its value in a mapping that states it. */
  public Optional<T> in(Yaml mapping) {
    return mapping.find(name).map(this::read);
  }

  boolean saves(T value) {
    return savesDefault || byDefault.filter(usual -> Objects.deepEquals(usual, value)).isEmpty();
  }

  @Override
  public String toString() {
    return name;
  }
}
