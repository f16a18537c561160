package org.robustmo.outcome;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;

/**
 * Converts between the user's units and gains: gain = sign × (value − reference) / unit. So a gain
 * is 0 at the reference and 1 at the ideal, and more is always better.
 *
 * <pre>{@code
 * List<Objective> objectives = List.of(Objective.minimise("cost"), Objective.maximise("yield"));
 * Scale scale = Scale.of(objectives, new double[] {20, 0}, new double[] {10, 1});
 * double[] gain = scale.gain(new double[] {12, 0.5}); // {0.8, 0.5}
 * }</pre>
 *
 * <p>The reference is the worst point that still counts, and the unit is its distance from the
 * ideal. The unit is 1 when scaling is off, and where a fitted ideal does not beat the reference.
 * Scores on different scales cannot be compared. Immutable and thread-safe: arrays are copied on
 * the way in and on the way out.
 */
public final class Scale {
  private static final double MARGIN = 0.1;

  private final List<Objective> objectives;
  private final double[] reference;
  private final double[] ideal;
  private final boolean scaled;
  private final double[] units;
  private final double[] signedUnits;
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
    this.signedUnits = Vectors.of(units.length, m -> objectives.get(m).sign() * units[m]);
    this.idealGain = gain(ideal);
  }

  /**
   * A scale with a stated reference and ideal.
   *
   * @param objectives from 1 to 100, whose names differ in more than case
   * @param reference the worst point that still counts: one finite value per objective, in the
   *     user's units
   * @param ideal the point whose gain is 1 in every objective, given likewise
   * @return a scale with scaling on
   * @throws InvalidInputException if an argument is not like that, or the ideal does not beat the
   *     reference in every objective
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
   * <p>Two kinds of outlier do not count as seen. One is a penalty value, such as 1e20 or 9999,
   * whose magnitude is cut off from those of the objective's other values. The other occurs when an
   * objective's range is over 1,000 times as long as the front of the designs: values then count up
   * to 20 times the front's length from the best one.
   *
   * @param objectives from 1 to 100, whose names differ in more than case
   * @param reference in the user's units. If null, it is the worst value seen, moved outward by 10%
   *     of the range, or by 0.1 if the range is 0
   * @param ideal in the user's units. If null, it is the best value seen, even if that does not
   *     beat the reference
   * @param seen the outcomes of at least one design that is not {@linkplain Outcomes#isMissing
   *     missing}
   * @return a scale with scaling on
   * @throws InvalidInputException if there is no such design, the numbers of objectives do not
   *     agree, or a stated ideal does not beat the reference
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
    seen.forEach(outcomes -> requireObjectives(outcomes, objectives.size()));
    Predicate<Outcomes> counts = each -> anyFeasible ? each.isFeasible() : !each.isMissing();
    var range = new OrdinaryRange(objectives, seen.stream().filter(counts).toList());
    double[] best = new double[objectives.size()];
    double[] beyondWorst = new double[objectives.size()];
    for (int m = 0; m < best.length; m++) {
      double sign = objectives.get(m).sign();
      double high = sign * range.best(m);
      double low = sign * range.worst(m);
      best[m] = range.best(m);
      beyondWorst[m] =
          sign * Math.min(low - MARGIN * (high > low ? high - low : 1), Math.nextDown(low));
    }
    double[] chosen = reference != null ? reference : beyondWorst;
    return ideal != null
        ? of(objectives, chosen, ideal)
        : new Scale(objectives, chosen, best, true);
  }

  /**
   * Turns the division by the unit on or off. That changes R2 and IGD, but not the hypervolume.
   *
   * @param scaling false to leave gains in the objectives' own units
   * @return a scale with the same reference and ideal
   */
  public Scale withScaling(boolean scaling) {
    return scaling == scaled ? this : new Scale(objectives, reference, ideal, scaling);
  }

  /** {@return the objectives, in the order of every point's values, as an unmodifiable list} */
  public List<Objective> objectives() {
    return objectives;
  }

  /** {@return the worst point that still counts, in the user's units, as a new array} */
  public double[] reference() {
    return reference.clone();
  }

  /** {@return the ideal, in the user's units, as a new array} */
  public double[] ideal() {
    return ideal.clone();
  }

  /**
   * {@return whether gains are divided by the distance from reference to ideal, as they are by
   * default}
   */
  public boolean isScaled() {
    return scaled;
  }

  /**
   * Says how many of the user's units make a gain of 1.
   *
   * @param objective its position, from 0
   * @return a number above 0, whether the objective is minimised or maximised
   */
  public double unit(int objective) {
    return units[objective];
  }

  /**
   * Converts a design's outcomes. This copies nothing, since each gain is worked out when it is
   * read.
   *
   * @param outcomes in the user's units, with the objectives in this scale's order
   * @return the gains, which do not say whether the design is feasible
   * @throws InvalidInputException if the outcomes have another number of objectives
   */
  public Gains gains(Outcomes outcomes) {
    requireObjectives(outcomes, units.length);
    return new Gains(outcomes, reference, signedUnits, idealGain);
  }

  /**
   * Converts one point to gains. It is the inverse of {@link #point}.
   *
   * @param point one finite value per objective, in the user's units and signs
   * @return a new array, which is negative where the point is worse than the reference
   * @throws InvalidInputException if the point has the wrong length, or a value that is not finite
   */
  public double[] gain(double[] point) {
    double[] gain = checkedPoint("a point", point);
    Arrays.setAll(gain, m -> objectives.get(m).sign() * (point[m] - reference[m]) / units[m]);
    return gain;
  }

  /**
   * Converts gains to one point. It is the inverse of {@link #gain}.
   *
   * @param gain one finite gain per objective
   * @return a new array, in the user's units and signs
   * @throws InvalidInputException if the gain has the wrong length, or a value that is not finite
   */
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
      String fault = "%s has %s values, but there are %s objectives: %s";
      throw new InvalidInputException(
          fault.formatted(what, point.length, objectives.size(), names));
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

  @Override
  public String toString() {
    List<String> senses =
        objectives.stream()
            .map(each -> (each.maximised() ? "max " : "min ") + each.name())
            .toList();
    String points = "reference=" + Numbers.rounded(reference) + ", ideal=" + Numbers.rounded(ideal);
    return "Scale[" + Excerpt.of(senses) + ", " + points + (scaled ? "]" : ", unscaled]");
  }
}
