package org.robustmo.outcome;

import java.util.Arrays;
import org.robustmo.internal.Check;
import org.robustmo.scenario.Probabilities;

/**
 * Outcomes after a {@link Scale} has applied sense and units: larger is always better, and the
 * reference is 0. Immutable.
 */
public final class Gains {
  private final double[][] columns;
  private final Probabilities probabilities;
  private final double[] ideal;

  Gains(double[][] columns, Probabilities probabilities, double[] ideal) {
    this.columns = columns;
    this.probabilities = probabilities;
    this.ideal = ideal;
  }

  /** Equally likely points on the same scale as these gains, one per row. */
  public Gains withPoints(double[]... points) {
    Outcomes checked = Outcomes.of(points);
    Check.that(
        checked.objectiveCount() == columns.length,
        "a point has %d values, but there are %d objectives",
        checked.objectiveCount(),
        columns.length);
    double[][] replaced = new double[columns.length][];
    Arrays.setAll(replaced, checked::column);
    return new Gains(replaced, checked.probabilities(), ideal);
  }

  /** The number of scenarios. */
  public int size() {
    return probabilities.size();
  }

  /** The number of objectives. */
  public int objectiveCount() {
    return columns.length;
  }

  /** One objective's gain in one scenario, both counted from 0. */
  public double get(int scenario, int objective) {
    return columns[objective][scenario];
  }

  /** A copy of one objective's gains in every scenario. */
  public double[] column(int objective) {
    return columns[objective].clone();
  }

  /** A copy of one scenario's gains in every objective. */
  public double[] row(int scenario) {
    double[] row = new double[columns.length];
    Arrays.setAll(row, m -> columns[m][scenario]);
    return row;
  }

  /** How likely each scenario is. */
  public Probabilities probabilities() {
    return probabilities;
  }

  /** A copy of the ideal's gain, which is (1, …, 1) unless scaling is off. */
  public double[] ideal() {
    return ideal.clone();
  }
}
