package org.robustmo.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Spread;
import org.robustmo.internal.text.Numbers;

/**
 * The trade-offs to consider: non-negative vectors on gains, listed or evenly spread. Immutable.
 */
public final class Preferences {
  private static final int MAX_COUNT = 10_000_000;

  private final int size;
  private final double @Nullable [][] listed;

  private Preferences(int size, double @Nullable [][] listed) {
    this.size = Check.between("the number of preferences", size, 1, MAX_COUNT);
    this.listed = listed;
  }

  /**
   * This many preferences, spread evenly and without randomness: over the positive part of the
   * sphere for directions, and over the simplex for weights. A single one is the centre.
   */
  public static Preferences evenlySpread(int count) {
    return new Preferences(count, null);
  }

  /** These preferences, one per row. Only the ratios within a row matter. */
  public static Preferences of(double[]... rows) {
    double[][] copy = new double[rows.length][];
    for (int k = 0; k < rows.length; k++) {
      copy[k] = Check.finite("a preference", rows[k]);
      if (Arrays.stream(copy[k]).anyMatch(x -> x < 0)
          || Arrays.stream(copy[k]).allMatch(x -> x == 0)) {
        throw new InvalidInputException(
            "a preference needs a value above 0 and none below, but is "
                + Numbers.rounded(copy[k]));
      }
    }
    return new Preferences(rows.length, copy);
  }

  /** The number of preferences. */
  public int size() {
    return size;
  }

  /** The preferences for this many objectives, normalised as the scalarisation needs. */
  public double[][] vectors(int objectives, Scalarisation scalarisation) {
    boolean directions = scalarisation.usesDirections();
    if (listed == null && size > 1) {
      return Arrays.stream(Spread.lattice(size, objectives - 1))
          .map(directions ? Spread::direction : Spread::weights)
          .toArray(double[][]::new);
    }
    double[][] rows = listed != null ? listed : new double[][] {ones(objectives)};
    double[][] vectors = new double[size][];
    for (int k = 0; k < size; k++) {
      Check.that(
          rows[k].length == objectives,
          "a preference has %d values, but there are %d objectives",
          rows[k].length,
          objectives);
      vectors[k] = normalise(rows[k], directions);
    }
    return vectors;
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static double[] normalise(double[] preference, boolean euclidean) {
    double largest = Arrays.stream(preference).max().orElseThrow();
    double total = 0;
    for (double component : preference) {
      double share = component / largest;
      total += euclidean ? share * share : share;
    }
    double norm = euclidean ? Math.sqrt(total) : total;
    return Arrays.stream(preference).map(component -> component / largest / norm).toArray();
  }

  @Override
  public String toString() {
    return listed == null ? Integer.toString(size) : Arrays.deepToString(listed);
  }
}
