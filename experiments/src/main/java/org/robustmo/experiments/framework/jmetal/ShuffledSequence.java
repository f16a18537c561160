package org.robustmo.experiments.framework.jmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.jmetal.internal.ThreadRandom;
import org.uma.jmetal.util.sequencegenerator.SequenceGenerator;

/**
 * The numbers from 0 up to a size, again and again, each time in a new order. jMetal's own class
 * for this is gone from its later versions.
 */
final class ShuffledSequence implements SequenceGenerator<Integer> {
  private final List<Integer> order;
  private int position;

  ShuffledSequence(int size) {
    order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    ThreadRandom.shuffle(order);
  }

  @Override
  public Integer getValue() {
    return order.get(position);
  }

  @Override
  public void generateNext() {
    position = (position + 1) % order.size();
    if (position == 0) {
      ThreadRandom.shuffle(order);
    }
  }

  @Override
  public int getSequenceLength() {
    return order.size();
  }
}
