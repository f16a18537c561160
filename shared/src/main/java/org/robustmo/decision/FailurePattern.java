package org.robustmo.decision;

import java.util.List;

/**
 * Where a design fails its conditions.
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
   * @param probability see above
   * @param failing see above
   * @param scenarios see above
   * @param boxes see above
   * @param heldOut see above
   */
  public FailurePattern {
    boxes = List.copyOf(boxes);
  }
}
