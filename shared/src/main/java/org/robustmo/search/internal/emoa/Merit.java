package org.robustmo.search.internal.emoa;

/**
 * How much a design deserves its place in a population. The greater of two is the better.
 *
 * @param violation how badly it breaks the constraints, which counts first
 * @param loss what the indicator would lose without it
 * @param unclampedLoss the same loss in values that may fall below 0
 * @param lead for a design that is best under no preference, how near it comes; 0 or less
 */
record Merit(double violation, double loss, double unclampedLoss, double lead)
    implements Comparable<Merit> {
  /** That of a design which has no rival. */
  static final Merit HIGHEST = new Merit(0, Double.POSITIVE_INFINITY, 0, 0);

  /** That of a design which would be dropped at once. */
  static final Merit NONE = infeasible(Double.POSITIVE_INFINITY);

  static Merit infeasible(double violation) {
    return new Merit(violation, 0, 0, 0);
  }

  @Override
  public int compareTo(Merit other) {
    if (violation != other.violation) {
      return Double.compare(other.violation, violation);
    }
    if (loss != other.loss) {
      return Double.compare(loss, other.loss);
    }
    return unclampedLoss != other.unclampedLoss
        ? Double.compare(unclampedLoss, other.unclampedLoss)
        : Double.compare(lead, other.lead);
  }
}
