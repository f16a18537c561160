package org.robustmo.outcome;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/**
 * The edge between the user's units and gains: gain = sign × (value − reference) / unit.
 *
 * <p>The reference is the worst point that still counts, and the unit is its distance from the
 * ideal. The unit is 1 when scaling is off, and where the ideal does not beat the reference.
 * Immutable.
 */
public final class Scale {
  private static final double MARGIN = 0.1;

  private final List<Objective> objectives;
  private final double[] reference;
  private final double[] ideal;
  private final boolean scaled;
  private final double[] units;
  private final double[] idealGain;

  private Scale(List<Objective> objectives, double[] reference, double[] ideal, boolean scaled) {
    Check.objectiveCount(objectives.size());
    Check.distinctNames("objective", objectives.stream().map(Objective::name).toList());
    this.objectives = List.copyOf(objectives);
    this.reference = checkedPoint("the reference", reference);
    this.ideal = checkedPoint("the ideal", ideal);
    this.scaled = scaled;
    this.units = new double[reference.length];
    for (int m = 0; m < units.length; m++) {
      double span = Check.finite("the distance from reference to ideal", span(m));
      units[m] = scaled && span > 0 ? span : 1;
    }
    this.idealGain = gain(ideal);
  }

  /**
   * A scale with a stated reference and ideal.
   *
   * @throws InvalidInputException unless the ideal beats the reference in every objective
   */
  public static Scale of(List<Objective> objectives, double[] reference, double[] ideal) {
    var scale = new Scale(objectives, reference, ideal, true);
    for (int m = 0; m < ideal.length; m++) {
      Objective objective = objectives.get(m);
      Check.that(
          scale.span(m) > 0,
          "the ideal must be better than the reference, but '%s' is %s and has the ideal %s and the reference %s",
          objective.name(),
          objective.maximised() ? "maximised" : "minimised",
          Numbers.exact(ideal[m]),
          Numbers.exact(reference[m]));
    }
    return scale;
  }

  /**
   * A scale that takes whatever is not stated from the outcomes seen. Infeasible designs count only
   * if there are no others.
   *
   * @param reference if null, the worst value seen, moved outward by 10% of the range (or by 0.1)
   * @param ideal if null, the best value seen
   */
  public static Scale fit(
      List<Objective> objectives,
      double @Nullable [] reference,
      double @Nullable [] ideal,
      Collection<Outcomes> seen) {
    Check.that(
        !seen.stream().allMatch(Outcomes::isMissing),
        "a default reference or ideal needs at least one design with outcomes");
    boolean anyFeasible = seen.stream().anyMatch(Outcomes::isFeasible);
    double[] best = new double[objectives.size()];
    double[] beyondWorst = new double[objectives.size()];
    for (int m = 0; m < best.length; m++) {
      double sign = objectives.get(m).sign();
      double high = Double.NEGATIVE_INFINITY;
      double low = Double.POSITIVE_INFINITY;
      for (Outcomes outcomes : seen) {
        requireObjectives(outcomes, best.length);
        if (outcomes.isFeasible() || !(anyFeasible || outcomes.isMissing())) {
          for (int n = 0; n < outcomes.size(); n++) {
            high = Math.max(high, sign * outcomes.get(n, m));
            low = Math.min(low, sign * outcomes.get(n, m));
          }
        }
      }
      best[m] = sign * high;
      beyondWorst[m] =
          sign * Math.min(low - MARGIN * (high > low ? high - low : 1), Math.nextDown(low));
    }
    double[] chosen = reference != null ? reference : beyondWorst;
    return ideal != null
        ? of(objectives, chosen, ideal)
        : new Scale(objectives, chosen, best, true);
  }

  /** The same reference and ideal, with gains divided by their distance, or left in their units. */
  public Scale withScaling(boolean scaling) {
    return scaling == scaled ? this : new Scale(objectives, reference, ideal, scaling);
  }

  /** The objectives, in order. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** A copy of the reference, in the user's units. */
  public double[] reference() {
    return reference.clone();
  }

  /** A copy of the ideal, in the user's units. */
  public double[] ideal() {
    return ideal.clone();
  }

  /** Whether gains are divided by the distance from reference to ideal. */
  public boolean isScaled() {
    return scaled;
  }

  /** How many of the user's units make a gain of 1 in this objective. */
  public double unit(int objective) {
    return units[objective];
  }

  /** A design's gains. */
  public Gains gains(Outcomes outcomes) {
    requireObjectives(outcomes, units.length);
    double[][] columns = new double[units.length][];
    for (int m = 0; m < columns.length; m++) {
      double[] column = outcomes.column(m);
      double origin = reference[m];
      double signedUnit = objectives.get(m).sign() * units[m];
      for (int n = 0; n < column.length; n++) {
        column[n] = (column[n] - origin) / signedUnit;
      }
      columns[m] = column;
    }
    return new Gains(columns, outcomes.probabilities(), idealGain);
  }

  /** The gain of one point in the user's units. */
  public double[] gain(double[] point) {
    double[] gain = checkedPoint("a point", point);
    Arrays.setAll(gain, m -> objectives.get(m).sign() * (point[m] - reference[m]) / units[m]);
    return gain;
  }

  /** The point, in the user's units and signs, that has this gain. */
  public double[] point(double[] gain) {
    double[] point = checkedPoint("a gain", gain);
    Arrays.setAll(point, m -> reference[m] + objectives.get(m).sign() * gain[m] * units[m]);
    return point;
  }

  private double span(int m) {
    return objectives.get(m).sign() * (ideal[m] - reference[m]);
  }

  private double[] checkedPoint(String what, double[] point) {
    if (point.length != objectives.size()) {
      String names = objectives.stream().map(Objective::name).collect(Collectors.joining(", "));
      throw new InvalidInputException(
          what
              + " has "
              + point.length
              + " values, but there are "
              + objectives.size()
              + " objectives: "
              + names);
    }
    return Check.finite(what, point);
  }

  private static void requireObjectives(Outcomes outcomes, int expected) {
    Check.that(
        outcomes.objectiveCount() == expected,
        "an outcome has %d values, but there are %d objectives",
        outcomes.objectiveCount(),
        expected);
  }
}
