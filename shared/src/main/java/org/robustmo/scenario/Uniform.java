package org.robustmo.scenario;

import org.robustmo.internal.Check;
import org.robustmo.internal.text.Term;

record Uniform(double min, double max) implements Distribution {
  Uniform {
    Check.finite("the minimum of uniform", min);
    Check.finite("the maximum of uniform", max);
    Check.that(min <= max, "uniform(min, max) needs min <= max, but has %s and %s", min, max);
  }

  @Override
  public double quantile(double p) {
    return Math.min(max, min + p * (max - min));
  }

  @Override
  public double mean() {
    return quantile(0.5);
  }

  @Override
  public String toString() {
    return Term.print("uniform", min, max);
  }
}
