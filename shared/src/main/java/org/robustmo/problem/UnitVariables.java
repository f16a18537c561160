package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A problem's variables as an algorithm sees them once they are normalised: each runs from 0 to 1.
 * Every value of an integer has an equal share of that, its two ends included.
 */
final class UnitVariables {
  private final List<Variable> variables;

  private UnitVariables(List<Variable> variables) {
    this.variables = variables;
  }

  /** Nothing, unless the variables are all numbers. */
  static Optional<UnitVariables> of(DesignSpace<?> space) {
    return Region.numbersOf(space).map(UnitVariables::new);
  }

  Variables space() {
    return Variables.of(variables.stream().map(each -> new Variable(each.name(), 0, 1)).toList());
  }

  double[] values(double[] shares) {
    double[] values = new double[shares.length];
    for (int i = 0; i < values.length; i++) {
      Variable variable = variables.get(i);
      values[i] = value(variable, shares[i]);
    }
    return values;
  }

  private static double value(Variable variable, double share) {
    double step = share * width(variable);
    return Math.max(
        variable.min(),
        Math.min(variable.max(), variable.min() + (variable.integer() ? Math.floor(step) : step)));
  }

  double[] shares(double[] values) {
    double[] shares = new double[values.length];
    Arrays.setAll(shares, i -> share(variables.get(i), values[i]));
    return shares;
  }

  /**
   * If a share beside the quotient gives exactly the value, that one, so that a saved design stays
   * itself.
   */
  private static double share(Variable variable, double value) {
    double width = width(variable);
    double quotient =
        width == 0 ? 0 : (value - variable.min() + (variable.integer() ? 0.5 : 0)) / width;
    return DoubleStream.of(quotient, Math.nextUp(quotient), Math.nextDown(quotient))
        .filter(share -> share >= 0 && share <= 1 && value(variable, share) == value)
        .findFirst()
        .orElse(quotient);
  }

  private static double width(Variable variable) {
    return variable.max() - variable.min() + (variable.integer() ? 1 : 0);
  }
}
