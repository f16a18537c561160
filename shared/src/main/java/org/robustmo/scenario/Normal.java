package org.robustmo.scenario;

import org.apache.commons.math3.special.Erf;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Term;

record Normal(double mean, double standardDeviation) implements Distribution {
  Normal {
    Check.finite("the mean of normal", mean);
    Check.finite("the standard deviation of normal", standardDeviation);
    Check.that(
        standardDeviation >= 0,
        "the standard deviation of normal must be 0 or more, but is %s",
        standardDeviation);
  }

  @Override
  public double quantile(double p) {
    return mean + standardDeviation * Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }

  @Override
  public String toString() {
    return Term.print("normal", mean, standardDeviation);
  }
}
