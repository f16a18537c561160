package org.robustmo.experiments.key;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The keys that one mapping may have, in the order in which they are saved. It is filled only while
 * its keys are declared.
 */
public final class Keys {
  private final Map<String, Key<?>> byName = new LinkedHashMap<>();

  /** These keys. */
  public static Keys of(Key<?>... keys) {
    var all = new Keys();
    Arrays.stream(keys).forEach(all::add);
    return all;
  }

  /** The keys of all these sets. Of two with one name, the first stands. */
  public static Keys union(Keys... sets) {
    var all = new Keys();
    Arrays.stream(sets).forEach(set -> set.byName.forEach(all.byName::putIfAbsent));
    return all;
  }

  /** Declares a key, and returns it. */
  public <T> Key<T> add(Key<T> key) {
    if (byName.putIfAbsent(key.name(), key) != null) {
      throw new IllegalArgumentException("the key '" + key + "' is declared twice");
    }
    return key;
  }

  /** Declares a key without a default, and returns it. */
  public <T> Key<T> add(String name, Codec<T> codec, Affects affects) {
    return add(Key.of(name, codec, affects));
  }

  /** Their names. */
  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /**
   * Whether the key with this name is one of them, and affects this or something that comes before
   * it.
   */
  public boolean affects(String name, Affects what) {
    Key<?> key = byName.get(name);
    return key != null && key.affects.compareTo(what) <= 0;
  }

  Collection<Key<?>> all() {
    return byName.values();
  }
}
