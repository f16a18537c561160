package org.robustmo.problem;

import java.util.List;
import java.util.Optional;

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
      double step = shares[i] * width(variable);
      values[i] =
          Math.max(
              variable.min(),
              Math.min(
                  variable.max(), variable.min() + (variable.integer() ? Math.floor(step) : step)));
    }
    return values;
  }

  double[] shares(double[] values) {
    double[] shares = new double[values.length];
    for (int i = 0; i < shares.length; i++) {
      Variable variable = variables.get(i);
      double width = width(variable);
      shares[i] =
          width == 0 ? 0 : (values[i] - variable.min() + (variable.integer() ? 0.5 : 0)) / width;
    }
    return shares;
  }

  private static double width(Variable variable) {
    return variable.max() - variable.min() + (variable.integer() ? 1 : 0);
  }
}
