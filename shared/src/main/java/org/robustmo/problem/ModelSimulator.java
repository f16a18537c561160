package org.robustmo.problem;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;

/** A {@link Model} in the form that the public API has for it. */
record ModelSimulator<D>(Model<D> model) implements Simulator<D>, Model<D> {
  @Override
  public void run(Calls<D> calls) throws CallFailure {
    model.run(calls);
  }

  @Override
  public double[] simulate(D design, double[] scenario) throws CallFailure {
    double[][] response = new double[1][];
    model.run(
        new Calls<>() {
          @Override
          public int size() {
            return 1;
          }

          @Override
          public D design(int call) {
            return design;
          }

          @Override
          public double[] scenario(int call) {
            return scenario.clone();
          }

          @Override
          public int number(int call) {
            return 1;
          }

          @Override
          public void respond(int call, double @Nullable [] values) {
            response[0] = Objects.requireNonNull(values);
          }
        });
    return response[0];
  }
}
