package org.robustmo.problem;

import java.util.List;
import java.util.function.BinaryOperator;

/**
 * The {@link Noise} on a problem's variables, as a model of its experiments needs it: an output
 * depends on the variables with their errors, and not on the two apart. Immutable and thread-safe.
 */
public final class InputNoise {
  private final List<String> parameters;
  private final BinaryOperator<double[]> disturbance;

  InputNoise(List<String> parameters, BinaryOperator<double[]> disturbance) {
    this.parameters = List.copyOf(parameters);
    this.disturbance = disturbance;
  }

  /**
   * The uncertain parameters that are its errors.
   *
   * @return their names, such as {@code noise on depth}
   */
  public List<String> parameters() {
    return parameters;
  }

  /**
   * Adds the errors to a design whose variables are all numbers.
   *
   * @param variables the design as it is chosen; left unchanged
   * @param scenario the values of all the problem's uncertain parameters
   * @return the disturbed values, of which the simulator gets the {@link Variable#number}. So a
   *     listed variable has a position that need not be whole, nor within its list
   */
  public double[] apply(double[] variables, double[] scenario) {
    return disturbance.apply(variables, scenario);
  }

  @Override
  public String toString() {
    return parameters.toString();
  }
}
