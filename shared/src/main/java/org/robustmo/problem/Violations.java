package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;

/**
 * Grades how badly a design breaks each constraint, so that a search can climb toward feasibility.
 *
 * <p>A violation is 0 exactly when the constraint is met. Otherwise it is how far the limits would
 * have to move to meet it, times one plus the probability that is missing. The second factor keeps
 * a slope where an output only says "failed".
 */
public final class Violations {
  private Violations() {}

  /** One violation per constraint, given each one's output in every scenario. */
  public static double[] of(
      List<Constraint> constraints, List<double[]> outputs, Probabilities probabilities) {
    double[] violations = new double[constraints.size()];
    for (int c = 0; c < violations.length; c++) {
      Constraint constraint = constraints.get(c);
      violations[c] =
          constraint.holds().kind() == Holds.Kind.MEAN
              ? Math.max(0, -constraint.slack(Risk.mean().value(outputs.get(c), probabilities)))
              : ofChance(
                  constraint.holds().probability(), slacks(c, constraints, outputs), probabilities);
    }
    return violations;
  }

  /**
   * The least slack in each scenario, over the constraints that must hold together with this one.
   */
  private static double[] slacks(int c, List<Constraint> constraints, List<double[]> outputs) {
    Holds holds = constraints.get(c).holds();
    double[] slacks = new double[outputs.get(c).length];
    Arrays.fill(slacks, Double.POSITIVE_INFINITY);
    for (int other = 0; other < constraints.size(); other++) {
      if (other == c
          || (holds.kind() == Holds.Kind.JOINT_CHANCE
              && constraints.get(other).holds().equals(holds))) {
        for (int n = 0; n < slacks.length; n++) {
          slacks[n] = Math.min(slacks[n], constraints.get(other).slack(outputs.get(other)[n]));
        }
      }
    }
    return slacks;
  }

  private static double ofChance(double chance, double[] slacks, Probabilities probabilities) {
    double assured = Risk.var(chance).value(slacks, probabilities);
    if (assured >= 0) {
      return 0;
    }
    double met =
        IntStream.range(0, slacks.length)
            .filter(n -> slacks[n] >= 0)
            .mapToDouble(probabilities::get)
            .sum();
    return -assured * (1 + chance - met);
  }
}
