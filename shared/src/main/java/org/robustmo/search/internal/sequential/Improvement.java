package org.robustmo.search.internal.sequential;

/**
 * Adds up what a design gains over the best so far. Where it gains nothing, the score is how near
 * it comes, which is 0 or less, so that there is still a best design to choose.
 */
final class Improvement {
  private double total;
  private double lead = Double.NEGATIVE_INFINITY;

  /** Compares the values themselves. */
  void add(double value, double best) {
    total += Math.max(0, value - best);
    lead = Math.max(lead, value - best);
  }

  /** Compares the volumes of two lengths in so many objectives. */
  void addVolume(double length, double best, int objectives) {
    if (length > best && length > 0) {
      double gained = 1;
      double held = 1;
      for (int m = 0; m < objectives; m++) {
        gained *= length;
        held *= Math.max(best, 0);
      }
      total += gained - held;
    }
    lead = Math.max(lead, length - best);
  }

  /** A value that is below the best plus this changes nothing. */
  double margin() {
    return Math.min(lead, 0);
  }

  /** The total gain or, if there is none, the lead mapped to a value below 0. */
  double score() {
    return total > 0 ? total : Math.atan(lead) - Math.PI;
  }
}
