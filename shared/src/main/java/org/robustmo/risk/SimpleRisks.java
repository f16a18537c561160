package org.robustmo.risk;

import java.util.Arrays;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.math.Tail;
import org.robustmo.scenario.Probabilities;

/** The risks that have no level. */
final class SimpleRisks {
  static final Risk.Concave MEAN = new Mean();
  static final Risk.Concave WORST = new Worst();
  static final Risk.Coherent BEST = new Best();

  private SimpleRisks() {}

  static void requireOneEach(double[] values, Probabilities probabilities) {
    if (values.length != probabilities.size()) {
      throw new InvalidInputException(
          "there are " + values.length + " values but " + probabilities.size() + " probabilities");
    }
  }

  record Mean() implements Risk.Concave {
    @Override
    public double value(double[] values, Probabilities probabilities, double[] worstCase) {
      requireOneEach(values, probabilities);
      // Summing differences gives a constant back exactly.
      double excess = 0;
      for (int n = 0; n < values.length; n++) {
        worstCase[n] = probabilities.get(n);
        excess += worstCase[n] * (values[n] - values[0]);
      }
      return values[0] + excess;
    }

    @Override
    public String toString() {
      return "mean";
    }
  }

  record Worst() implements Risk.Concave, Tail {
    @Override
    public double tailMass() {
      return 0;
    }

    @Override
    public double averagedMass() {
      return 0;
    }

    @Override
    public double value(double[] values, Probabilities probabilities, double[] worstCase) {
      requireOneEach(values, probabilities);
      int lowest = 0;
      for (int n = 1; n < values.length; n++) {
        if (values[n] < values[lowest]) {
          lowest = n;
        }
      }
      Arrays.fill(worstCase, 0, values.length, 0);
      worstCase[lowest] = 1;
      return values[lowest];
    }

    @Override
    public String toString() {
      return "worst";
    }
  }

  record Best() implements Risk.Coherent {
    @Override
    public double value(double[] values, Probabilities probabilities) {
      requireOneEach(values, probabilities);
      double highest = values[0];
      for (double value : values) {
        highest = Math.max(highest, value);
      }
      return highest;
    }

    @Override
    public String toString() {
      return "best";
    }
  }
}
