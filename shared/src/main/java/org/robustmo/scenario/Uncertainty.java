package org.robustmo.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robustmo.internal.Check;

/**
 * The uncertain parameters of a problem, in the order in which a scenario holds them. Immutable.
 */
public final class Uncertainty {
  private record Parameter(String name, Distribution distribution, double nominal) {}

  private final List<Parameter> parameters;

  private Uncertainty(List<Parameter> parameters) {
    this.parameters = List.copyOf(parameters);
    Check.distinctNames("uncertain parameter", names());
  }

  /** No uncertain parameters yet. */
  public static Uncertainty none() {
    return new Uncertainty(List.of());
  }

  /** Adds a parameter, independent of the others, whose nominal value is its mean. */
  public Uncertainty with(String name, Distribution distribution) {
    return with(name, distribution, distribution.mean());
  }

  /** Adds a parameter, independent of the others, with a stated nominal value. */
  public Uncertainty with(String name, Distribution distribution, double nominal) {
    List<Parameter> extended = new ArrayList<>(parameters);
    extended.add(
        new Parameter(name, distribution, Check.finite("the nominal value of " + name, nominal)));
    return new Uncertainty(extended);
  }

  /** The parameters' names. */
  public List<String> names() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** The one scenario in which every parameter has its nominal value. */
  public Scenarios nominal() {
    return Scenarios.of(
        new double[][] {parameters.stream().mapToDouble(Parameter::nominal).toArray()});
  }

  /** Draws equally likely scenarios. The same sampling always gives the same ones. */
  public Scenarios draw(Sampling sampling) {
    if (parameters.isEmpty()) {
      return nominal();
    }
    List<Distribution> distributions = parameters.stream().map(Parameter::distribution).toList();
    double[][] points = sampling.levels(distributions);
    for (double[] point : points) {
      Arrays.setAll(point, d -> distributions.get(d).quantile(point[d]));
    }
    return Scenarios.of(points);
  }
}
