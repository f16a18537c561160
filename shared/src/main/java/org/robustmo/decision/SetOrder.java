package org.robustmo.decision;

import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.robustmo.outcome.Gains;

/** Compares one design's outcomes with those of rival after rival. Not thread-safe. */
final class SetOrder {
  private final double[][] own;
  private final boolean upper;

  /** The scenario in which the last rival failed to beat the design. It is tried first. */
  private int decisive;

  private SetOrder(Gains own, boolean upper) {
    this.own = IntStream.range(0, own.size()).mapToObj(own::row).toArray(double[][]::new);
    this.upper = upper;
  }

  /** Whether each of a rival's outcomes dominates some outcome of the design. */
  static Predicate<Gains> upperBeats(Gains design) {
    return new SetOrder(design, true)::isBeatenBy;
  }

  /** Whether each outcome of the design is dominated by some outcome of a rival. */
  static Predicate<Gains> lowerBeats(Gains design) {
    return new SetOrder(design, false)::isBeatenBy;
  }

  private boolean isBeatenBy(Gains rival) {
    int size = upper ? rival.size() : own.length;
    for (int i = 0; i < size; i++) {
      int scenario = (decisive + i) % size;
      if (!hasPartner(rival, scenario)) {
        decisive = scenario;
        return false;
      }
    }
    return true;
  }

  private boolean hasPartner(Gains rival, int scenario) {
    if (upper) {
      double[] outcome = rival.row(scenario);
      for (double[] other : own) {
        if (dominates(m -> outcome[m], other)) {
          return true;
        }
      }
      return false;
    }
    for (int other = 0; other < rival.size(); other++) {
      int inRival = other;
      if (dominates(m -> rival.get(inRival, m), own[scenario])) {
        return true;
      }
    }
    return false;
  }

  private static boolean dominates(IntToDoubleFunction first, double[] second) {
    boolean better = false;
    for (int m = 0; m < second.length; m++) {
      double gain = first.applyAsDouble(m);
      if (gain < second[m]) {
        return false;
      }
      better |= gain > second[m];
    }
    return better;
  }
}
