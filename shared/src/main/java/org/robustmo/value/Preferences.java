package org.robustmo.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Spread;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Numbers;

/**
 * The trade-offs between objectives to consider. Each preference is a vector on gains with no
 * negative component, which a {@link Scalarisation} reads as a direction or as weights.
 *
 * <pre>{@code
 * Preferences spread = Preferences.evenlySpread(101);
 * Preferences mine = Preferences.of(new double[] {3, 1});
 * double[][] weights = mine.vectors(2, Scalarisation.linear()); // {{0.75, 0.25}}
 * }</pre>
 *
 * <p>Immutable and thread-safe.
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
   *
   * @param count from 1 to 10,000,000
   * @return preferences that suit any number of objectives
   * @throws InvalidInputException if the count is out of range
   */
  public static Preferences evenlySpread(int count) {
    return new Preferences(count, null);
  }

  /**
   * Lists preferences of your own. Only the ratios within each one matter.
   *
   * @param rows one or more, each with a finite value per objective, none below 0 and at least one
   *     above. They are copied
   * @return preferences that suit only that number of objectives
   * @throws InvalidInputException if there is no row, or a row's values are not like that
   */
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

  /** {@return the number of preferences, which is at least 1} */
  public int size() {
    return size;
  }

  /**
   * Works the preferences out as vectors.
   *
   * @param objectives the length of each vector; 1 or more
   * @param scalarisation decides whether each has a Euclidean length of 1, or sums to 1
   * @return new arrays, one for each preference. Listed ones keep their order
   * @throws InvalidInputException if a listed preference has another length
   */
  public double[][] vectors(int objectives, Scalarisation scalarisation) {
    boolean directions = scalarisation.usesDirections();
    if (listed == null && size > 1) {
      return Arrays.stream(Spread.lattice(size, objectives - 1))
          .map(directions ? Spread::direction : Spread::weights)
          .toArray(double[][]::new);
    }
    double[][] rows = listed != null ? listed : new double[][] {Vectors.of(objectives, m -> 1)};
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
