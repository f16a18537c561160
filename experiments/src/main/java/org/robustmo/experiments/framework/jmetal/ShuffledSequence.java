package org.robustmo.experiments.framework.jmetal;

import java.util.stream.IntStream;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.sequencegenerator.SequenceGenerator;

/**
 * The numbers from 0 up to a size, again and again, each time in a new order. jMetal's own class
 * for this is gone from its later versions.
 */
final class ShuffledSequence implements SequenceGenerator<Integer> {
  private final int[] order;
  private int position;

  ShuffledSequence(int size) {
    order = IntStream.range(0, size).toArray();
    shuffle();
  }

  private void shuffle() {
    for (int last = order.length - 1; last > 0; last--) {
      int chosen = JMetalRandom.getInstance().nextInt(0, last);
      int value = order[chosen];
      order[chosen] = order[last];
      order[last] = value;
    }
  }

  @Override
  public Integer getValue() {
    return order[position];
  }

  @Override
  public void generateNext() {
    position = (position + 1) % order.length;
    if (position == 0) {
      shuffle();
    }
  }

  @Override
  public int getSequenceLength() {
    return order.length;
  }
}
