package org.robustmo.decision;

import java.util.function.Predicate;
import org.robustmo.outcome.Gains;

/** Compares one design's outcomes with those of rival after rival. Not thread-safe. */
final class SetOrder {
  private final Gains own;
  private final boolean upper;

  /** The scenario that last cleared the design. It tends to do so again, so it is tried first. */
  private int decisive;

  private SetOrder(Gains own, boolean upper) {
    this.own = own;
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
    int size = upper ? rival.size() : own.size();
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
    for (int other = 0; other < (upper ? own.size() : rival.size()); other++) {
      if (upper ? dominates(rival, scenario, other) : dominates(rival, other, scenario)) {
        return true;
      }
    }
    return false;
  }

  private boolean dominates(Gains rival, int inRival, int inOwn) {
    boolean better = false;
    for (int m = 0; m < own.objectiveCount(); m++) {
      if (rival.get(inRival, m) < own.get(inOwn, m)) {
        return false;
      }
      better |= rival.get(inRival, m) > own.get(inOwn, m);
    }
    return better;
  }
}
