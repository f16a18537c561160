package org.robustmo.outcome;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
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
  private final Map<String, double[]> outputs;

  private Outcomes(
      double[][] columns,
      Probabilities probabilities,
      double[] violations,
      List<String> failures,
      boolean missing,
      Map<String, double[]> outputs) {
    this.outputs = outputs;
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
    return new Outcomes(copy, probabilities, new double[0], List.of(), false, Map.of());
  }

  /**
   * Stands for a design that could not be simulated. It is infeasible, and its values mean nothing.
   */
  public static Outcomes missing(int objectives, Probabilities probabilities) {
    Check.that(objectives > 0, "an outcome needs at least one objective");
    double[][] zeros = new double[objectives][];
    Arrays.fill(zeros, new double[probabilities.size()]);
    return new Outcomes(zeros, probabilities, new double[] {1}, List.of(), true, Map.of());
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
    return new Outcomes(columns, probabilities, violations.clone(), failures, missing, outputs);
  }

  /** The same outcomes, with a message for each time that the simulator failed on the way. */
  public Outcomes withFailures(List<String> messages) {
    return new Outcomes(
        columns, probabilities, violations, List.copyOf(messages), missing, outputs);
  }

  /**
   * Adds results that are kept, but not optimised.
   *
   * @param further by name, one value for each scenario, which is NaN where there is none. They
   *     replace any others
   * @return the same outcomes, with a copy of these
   * @throws InvalidInputException if one has another number of values
   */
  public Outcomes withOutputs(Map<String, double[]> further) {
    Map<String, double[]> copy = further.isEmpty() ? Map.of() : new LinkedHashMap<>();
    further.forEach(
        (name, values) -> {
          Check.that(
              values.length == size(),
              "'%s' has %d values, but there are %d scenarios",
              name,
              values.length,
              size());
          copy.put(name, values.clone());
        });
    return new Outcomes(columns, probabilities, violations, failures, missing, copy);
  }

  /**
   * The names of its results beside the objectives.
   *
   * @return those of a model's constrained values and further outputs, in order
   */
  public List<String> outputNames() {
    return List.copyOf(outputs.keySet());
  }

  /**
   * One of its results beside the objectives.
   *
   * @param name one of the {@link #outputNames}
   * @return a copy of its value in each scenario, which is NaN where the model failed
   * @throws InvalidInputException if there is no such output
   */
  public double[] output(String name) {
    double[] values = outputs.get(name);
    if (values == null) {
      throw Choices.unknown("output", name, outputNames());
    }
    return values.clone();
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
