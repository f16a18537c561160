package org.robustmo.decision;

import java.util.List;

/**
 * Where a design fails its conditions, as {@link Explanation#failures} finds it. Immutable and
 * thread-safe.
 *
 * @param probability that of failing
 * @param failing the number of scenarios in which it fails
 * @param scenarios the number of all of them
 * @param boxes up to three, in the order in which they were found. There are none if the design
 *     never fails, always fails, or fails without any pattern that is significant
 * @param heldOut how many scenarios were kept out of the search for boxes, and give their coverage
 *     and density. It is 0 if there were too few to spare; those figures are then optimistic
 */
public record FailurePattern(
    Interval probability, int failing, int scenarios, List<FailureBox> boxes, int heldOut) {
  /**
   * Copies the boxes.
   *
   * @param probability from 0 to 1, by the scenarios' weights
   * @param failing from 0 to {@code scenarios}
   * @param scenarios 1 or more
   * @param boxes the pattern keeps an unmodifiable copy
   * @param heldOut 0, or some of the {@code scenarios}
   */
  public FailurePattern {
    boxes = List.copyOf(boxes);
  }
}
