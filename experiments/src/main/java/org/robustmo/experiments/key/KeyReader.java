package org.robustmo.experiments.key;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.robustmo.experiments.yaml.Yaml;

/**
 * Reads one mapping into {@link Settings}. A value is parsed when it is first asked for, and every
 * error names its line. Not thread-safe.
 */
public final class KeyReader {
  private final Yaml yaml;
  private final Set<Key<?>> settled = new HashSet<>();
  private Settings values;

  /** Refuses a mapping that has other keys than these. */
  public KeyReader(Yaml yaml, Keys keys) {
    this.yaml = yaml.allow(keys.names());
    this.values = Settings.empty(keys);
  }

  /** The same, but any other value than a mapping is short for this one key. */
  public KeyReader(Yaml yaml, Keys keys, Key<?> shorthand) {
    this(yaml.isMapping() ? yaml : yaml.emptyMapping().with(shorthand.name(), yaml), keys);
  }

  /**
   * A reader of the same mapping that takes only some of the keys. Any other that has a value is
   * refused, for the reason that the function gives.
   */
  public KeyReader restrictedTo(Keys keys, UnaryOperator<String> reason) {
    String[] others =
        yaml.entries().keySet().stream()
            .filter(name -> !keys.names().contains(name))
            .toArray(String[]::new);
    for (String name : others) {
      if (yaml.find(name).isPresent()) {
        throw yaml.get(name).error(reason.apply(name));
      }
    }
    return new KeyReader(yaml.without(others), keys);
  }

  /** The mapping as it was written. */
  public Yaml yaml() {
    return yaml;
  }

  /** Whether the mapping gives the key a value. */
  public boolean states(Key<?> key) {
    return yaml.find(key.name()).isPresent();
  }

  /** The value that has been put, else the stated one, else the default. */
  public <T> Optional<T> find(Key<T> key) {
    if (!settled.contains(key)) {
      read(key, key::read);
    }
    return values.find(key);
  }

  /** The same, for a key that must have a value. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow(() -> yaml.error("'" + key + "' is missing"));
  }

  /** Reads any stated value in this way, in place of the key's own. */
  public <T> Optional<T> read(Key<T> key, Function<Yaml, T> reader) {
    settled.add(key);
    return yaml.find(key.name()).map(value -> put(key, value.at(() -> reader.apply(value))));
  }

  /** Gives the key a value, and returns it. */
  public <T> T put(Key<T> key, T value) {
    settled.add(key);
    values = values.with(key, value);
    return value;
  }

  /** The key's value, after it has been given this one if it had none. */
  public <T> T orPut(Key<T> key, Supplier<T> value) {
    return find(key).orElseGet(() -> put(key, value.get()));
  }

  /** Passes over a key that has no effect here, so that it is not saved. */
  public void ignore(Key<?> key) {
    settled.add(key);
  }

  /** Refuses the key for this reason, if it is stated. */
  public void refuse(Key<?> key, String reason) {
    if (states(key)) {
      throw yaml.get(key.name()).error(reason);
    }
  }

  /** Runs a step that uses the key, and places its input errors at the key's line. */
  public <R> R at(Key<?> key, Supplier<R> step) {
    return yaml.find(key.name()).orElse(yaml).at(step);
  }

  /** The values of all the keys. */
  public Settings settings() {
    values.keys().all().forEach(this::find);
    return values;
  }
}
