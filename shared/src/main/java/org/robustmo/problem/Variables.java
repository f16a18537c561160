package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Numbers;
import org.robustmo.internal.Seeds;
import org.robustmo.scenario.Distribution;

/** The design space of bounded numbers, in which a design is a {@code double[]}. Immutable. */
public final class Variables implements DesignSpace<double[]> {
  private final List<Variable> variables;
  private final List<String> names;

  private Variables(List<Variable> variables) {
    Check.that(!variables.isEmpty(), "a problem needs at least one variable");
    this.variables = List.copyOf(variables);
    this.names = Check.distinctNames("variable", variables.stream().map(Variable::name).toList());
  }

  /** The space of these variables, in this order. */
  public static Variables of(List<Variable> variables) {
    return new Variables(variables);
  }

  /** The variables. */
  public List<Variable> asList() {
    return variables;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public double[] sample(long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    return variables.stream()
        .mapToDouble(
            variable ->
                Distribution.uniform(variable.min(), variable.max()).quantile(random.nextDouble()))
        .toArray();
  }

  @Override
  public double[] copy(double[] design) {
    requireOneEach(design.length);
    return design.clone();
  }

  @Override
  public List<String> format(double[] design) {
    return Arrays.stream(design).mapToObj(Numbers::exact).toList();
  }

  @Override
  public double[] parse(List<String> values) {
    requireOneEach(values.size());
    double[] design = new double[values.size()];
    for (int i = 0; i < design.length; i++) {
      Variable variable = variables.get(i);
      design[i] = Numbers.parse("'" + variable.name() + "'", values.get(i));
      // A bound that was rounded when it was saved is still that bound.
      double slack = 1e-9 * (variable.max() - variable.min());
      if (design[i] < variable.min() - slack || design[i] > variable.max() + slack) {
        throw new InvalidInputException(
            String.format(
                "'%s' must be from %s to %s, but is %s",
                variable.name(),
                Numbers.exact(variable.min()),
                Numbers.exact(variable.max()),
                values.get(i)));
      }
      design[i] = Math.max(variable.min(), Math.min(variable.max(), design[i]));
    }
    return design;
  }

  private void requireOneEach(int values) {
    if (values != names.size()) {
      throw new InvalidInputException(
          "a design has "
              + values
              + " values, but there are "
              + names.size()
              + " variables: "
              + String.join(", ", names));
    }
  }
}
