package org.robustmo.problem.internal.adapter;

import java.util.List;
import java.util.stream.DoubleStream;
import org.robustmo.internal.math.Vectors;

/**
 * A problem's variables as an algorithm sees them once they are normalised: each runs from 0 to 1.
 * Every value of an integer has an equal share of that, its two ends included.
 */
final class UnitVariables {
  private final List<Range> variables;

  UnitVariables(List<Range> variables) {
    this.variables = variables;
  }

  double[] values(double[] shares) {
    return Vectors.of(shares.length, i -> value(variables.get(i), shares[i]));
  }

  private static double value(Range variable, double share) {
    double step = share * width(variable);
    return Math.max(
        variable.min(),
        Math.min(variable.max(), variable.min() + (variable.integer() ? Math.floor(step) : step)));
  }

  double[] shares(double[] values) {
    return Vectors.of(values.length, i -> share(variables.get(i), values[i]));
  }

  /**
   * If a share beside the quotient gives exactly the value, that one, so that a saved design stays
   * itself.
   */
  private static double share(Range variable, double value) {
    double width = width(variable);
    double quotient =
        width == 0 ? 0 : (value - variable.min() + (variable.integer() ? 0.5 : 0)) / width;
    return DoubleStream.of(quotient, Math.nextUp(quotient), Math.nextDown(quotient))
        .filter(share -> share >= 0 && share <= 1 && value(variable, share) == value)
        .findFirst()
        .orElse(quotient);
  }

  private static double width(Range variable) {
    return variable.max() - variable.min() + (variable.integer() ? 1 : 0);
  }
}
