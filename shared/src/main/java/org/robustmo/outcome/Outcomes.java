package org.robustmo.outcome;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.scenario.Probabilities;

/**
 * One design's objective values in each of its scenarios, in the user's units and signs. Immutable.
 */
public final class Outcomes {
  private final double[][] columns;
  private final Probabilities probabilities;
  private final double[] violations;

  private final List<String> failures;
  private final boolean missing;

  private Outcomes(
      double[][] columns,
      Probabilities probabilities,
      double[] violations,
      List<String> failures,
      boolean missing) {
    this.failures = failures;
    this.missing = missing;
    this.columns = columns;
    this.probabilities = probabilities;
    this.violations = violations;
  }

  /** Equally likely outcomes: one row per scenario, one finite value per objective. */
  public static Outcomes of(double[]... rows) {
    Probabilities probabilities = Probabilities.equal(rows.length);
    return ofColumns(transpose(rows), probabilities);
  }

  /** Outcomes with probabilities in proportion to the weights. Those of weight 0 are left out. */
  public static Outcomes weighted(double[][] rows, double[] weights) {
    Check.that(
        rows.length == weights.length,
        "there are %d outcomes but %d weights",
        rows.length,
        weights.length);
    Probabilities probabilities = Probabilities.of(weights);
    double[][] possible =
        IntStream.range(0, rows.length)
            .filter(n -> weights[n] > 0)
            .mapToObj(n -> rows[n])
            .toArray(double[][]::new);
    return ofColumns(transpose(possible), probabilities);
  }

  /** Outcomes given as one column per objective, with one finite value per scenario. */
  public static Outcomes ofColumns(double[][] columns, Probabilities probabilities) {
    Check.that(columns.length > 0, "an outcome needs at least one objective");
    double[][] copy = new double[columns.length][];
    for (int m = 0; m < columns.length; m++) {
      Check.that(
          columns[m].length == probabilities.size(),
          "there are %d outcomes but %d probabilities",
          columns[m].length,
          probabilities.size());
      copy[m] = Check.finite("an outcome", columns[m]);
    }
    return new Outcomes(copy, probabilities, new double[0], List.of(), false);
  }

  /**
   * Stands for a design that could not be simulated. It is infeasible, and its values mean nothing.
   */
  public static Outcomes missing(int objectives, Probabilities probabilities) {
    Check.that(objectives > 0, "an outcome needs at least one objective");
    double[][] zeros = new double[objectives][];
    Arrays.fill(zeros, new double[probabilities.size()]);
    return new Outcomes(zeros, probabilities, new double[] {1}, List.of(), true);
  }

  private static double[][] transpose(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int n = 0; n < rows.length; n++) {
      if (rows[n].length != columns.length) {
        throw new InvalidInputException(
            "outcomes differ in length: " + columns.length + " and " + rows[n].length + " values");
      }
      for (int m = 0; m < columns.length; m++) {
        columns[m][n] = rows[n][m];
      }
    }
    return columns;
  }

  /**
   * The same outcomes, of a design that breaks a constraint and so adds nothing to any indicator.
   */
  public Outcomes asInfeasible() {
    return withViolations(1);
  }

  /**
   * The same outcomes, with how badly each constraint is broken: 0 if it is met, and above 0 if
   * not.
   */
  public Outcomes withViolations(double... violations) {
    for (double violation : violations) {
      Check.that(violation >= 0, "a violation must be 0 or more, but is %s", violation);
    }
    return new Outcomes(columns, probabilities, violations.clone(), failures, missing);
  }

  /** The same outcomes, with a message for each time that the simulator failed on the way. */
  public Outcomes withFailures(List<String> messages) {
    return new Outcomes(columns, probabilities, violations, List.copyOf(messages), missing);
  }

  /** A message for each failure of the simulator, even if a retry then succeeded. */
  public List<String> failures() {
    return failures;
  }

  /** Whether the design could not be simulated. See {@link #missing}. */
  public boolean isMissing() {
    return missing;
  }

  /** A copy of the violations, one per constraint. */
  public double[] violations() {
    return violations.clone();
  }

  /** Whether the design meets its constraints. */
  public boolean isFeasible() {
    return !missing && Arrays.stream(violations).allMatch(violation -> violation == 0);
  }

  /** The number of scenarios. */
  public int size() {
    return probabilities.size();
  }

  /** The number of objectives. */
  public int objectiveCount() {
    return columns.length;
  }

  /** One objective's value in one scenario, both counted from 0. */
  public double get(int scenario, int objective) {
    return columns[objective][scenario];
  }

  /** A copy of one objective's values in every scenario. */
  public double[] column(int objective) {
    return columns[objective].clone();
  }

  /** How likely each scenario is. */
  public Probabilities probabilities() {
    return probabilities;
  }
}
