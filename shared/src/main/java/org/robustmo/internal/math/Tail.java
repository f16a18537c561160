package org.robustmo.internal.math;

/** A risk that depends only on the lowest values, so that scoring can leave the others aside. */
public interface Tail {
  /** Its level, of which a larger one is more cautious. The worst case has the level 1. */
  default double level() {
    return 1;
  }

  /** The tail ends at the first value, from the lowest, at which the probability is above this. */
  double tailMass();

  /** The probability that the risk averages over; 0 if it is the value at the tail's end. */
  double averagedMass();
}
