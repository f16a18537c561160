package org.robustmo.internal.model;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Models that change how another is called. */
public final class Decorators {
  private Decorators() {}

  /** Lets one thread at a time run the model. */
  public static <D> Model<D> synchronised(Model<D> model, Object lock) {
    return calls -> {
      synchronized (lock) {
        model.run(calls);
      }
    };
  }

  /**
   * Lets each scenario change its design.
   *
   * @param own how many of a scenario's values the model sees
   * @param change gets a design that it may alter, and the whole scenario
   */
  public static <D> Model<D> changingDesigns(
      Model<D> model, int own, BiFunction<D, double[], D> change) {
    return calls ->
        model.run(
            new ForwardingCalls<>(calls) {
              @Override
              public D design(int call) {
                return change.apply(calls.design(call), calls.scenario(call));
              }

              @Override
              public boolean shareDesign() {
                return false;
              }

              @Override
              public double[] scenario(int call) {
                return Arrays.copyOf(calls.scenario(call), own);
              }
            });
  }

  /**
   * Adds the last values of each scenario to the first outputs, one to each.
   *
   * @param own how many of a scenario's values come before those, and are seen by the model
   */
  public static <D> Model<D> addingErrors(Model<D> model, int own) {
    return calls ->
        model.run(
            new ForwardingCalls<>(calls) {
              @Override
              public double[] scenario(int call) {
                return Arrays.copyOf(calls.scenario(call), own);
              }

              @Override
              public void respond(int call, double @Nullable [] values) throws CallFailure {
                calls.respond(call, withErrors(values, calls.scenario(call), own));
              }
            });
  }

  /** A copy, since a simulator may keep what it returns. Too few values are refused further on. */
  private static double @Nullable [] withErrors(
      double @Nullable [] values, double[] scenario, int own) {
    if (values == null) {
      return null;
    }
    double[] sums = values.clone();
    for (int m = 0; m < Math.min(sums.length, scenario.length - own); m++) {
      sums[m] += scenario[own + m];
    }
    return sums;
  }
}
