package org.robustmo.internal;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sorts positions, not the things at them. */
public final class Order {
  private Order() {}

  /** The positions 0 to {@code size - 1}, by rising key. Equal keys keep their order. */
  public static int[] ascending(int size, IntToDoubleFunction key) {
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(position -> position)
        .toArray();
  }
}
