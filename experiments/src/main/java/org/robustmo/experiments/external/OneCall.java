package org.robustmo.experiments.external;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;

/** A single call, which keeps its response. */
final class OneCall implements Calls<double[]> {
  private final double[] design;
  private final double[] scenario;
  private final int number;
  private double[] response = {};

  OneCall(double[] design, double[] scenario, int number) {
    this.design = design;
    this.scenario = scenario;
    this.number = number;
  }

  double[] responseOf(Model<double[]> model) throws CallFailure {
    model.run(this);
    return response;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double[] design(int call) {
    return design.clone();
  }

  @Override
  public double[] scenario(int call) {
    return scenario.clone();
  }

  @Override
  public int number(int call) {
    return number;
  }

  @Override
  public void respond(int call, double @Nullable [] values) {
    response = Objects.requireNonNull(values);
  }
}
