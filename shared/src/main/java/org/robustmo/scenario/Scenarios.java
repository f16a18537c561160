package org.robustmo.scenario;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;

/**
 * A fixed list of scenarios, each one value per uncertain parameter, with probabilities. Immutable.
 */
public final class Scenarios {
  private final double[][] rows;
  private final Probabilities probabilities;

  private Scenarios(double[][] rows, Probabilities probabilities) {
    for (double[] row : rows) {
      if (row.length != rows[0].length) {
        throw new InvalidInputException(
            "scenarios differ in length: " + rows[0].length + " and " + row.length + " values");
      }
    }
    this.rows =
        Arrays.stream(rows)
            .map(row -> Check.finite("a scenario's value", row))
            .toArray(double[][]::new);
    this.probabilities = probabilities;
  }

  /** Equally likely scenarios, one per row. */
  public static Scenarios of(double[][] rows) {
    return new Scenarios(rows, Probabilities.equal(rows.length));
  }

  /** Scenarios with probabilities in proportion to the weights. Those of weight 0 are left out. */
  public static Scenarios of(double[][] rows, double[] weights) {
    Check.that(
        rows.length == weights.length,
        "there are %d scenarios but %d weights",
        rows.length,
        weights.length);
    Probabilities probabilities = Probabilities.of(weights);
    return new Scenarios(
        IntStream.range(0, rows.length)
            .filter(n -> weights[n] > 0)
            .mapToObj(n -> rows[n])
            .toArray(double[][]::new),
        probabilities);
  }

  /** Adds named weights for {@code worst-of}. See {@link Probabilities#withAlternative}. */
  public Scenarios withAlternative(String name, double... weights) {
    return new Scenarios(rows, probabilities.withAlternative(name, weights));
  }

  /** The number of scenarios. */
  public int size() {
    return rows.length;
  }

  /** The number of values in each scenario. */
  public int parameterCount() {
    return rows[0].length;
  }

  /** A copy of one scenario, counted from 0. */
  public double[] get(int scenario) {
    return rows[scenario].clone();
  }

  /** How likely each scenario is. */
  public Probabilities probabilities() {
    return probabilities;
  }
}
