package org.robustmo.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.UnitCube;
import org.robustmo.internal.model.ScenarioLimits;
import org.robustmo.internal.text.Choices;

/** How scenarios are drawn from their distributions. The seed is 1 unless changed. Immutable. */
public final class Sampling {
  private enum Method {
    GRID,
    SOBOL,
    LHS,
    RANDOM
  }

  private final Method method;
  private final int count;
  private final long seed;
  private final boolean holdout;

  private Sampling(Method method, int count, long seed, boolean holdout) {
    this.method = method;
    this.count = Check.between("the number of scenarios", count, 1, ScenarioLimits.MAX_SCENARIOS);
    this.seed = seed;
    this.holdout = holdout;
  }

  /**
   * Every combination of this many values per parameter. A uniform parameter's values are evenly
   * spaced and include both ends; any other's are the medians of equally likely slices. A grid has
   * no randomness, so its seed has no effect.
   */
  public static Sampling grid(int pointsPerAxis) {
    return new Sampling(Method.GRID, pointsPerAxis, 1, false);
  }

  /**
   * Scrambled Sobol points: the best choice as a rule, above all for a count that is a power of 2.
   */
  public static Sampling sobol(int count) {
    return new Sampling(Method.SOBOL, count, 1, false);
  }

  /** A Latin hypercube. */
  public static Sampling latinHypercube(int count) {
    return new Sampling(Method.LHS, count, 1, false);
  }

  /** Independent random draws. */
  public static Sampling random(int count) {
    return new Sampling(Method.RANDOM, count, 1, false);
  }

  /**
   * The sampling that a study file calls {@code sobol}, {@code lhs}, {@code random} or {@code
   * grid}.
   */
  public static Sampling named(String method, int count) {
    return Arrays.stream(Method.values())
        .filter(each -> each.name().equalsIgnoreCase(method))
        .findFirst()
        .map(each -> new Sampling(each, count, 1, false))
        .orElseThrow(
            () -> Choices.unknown("sampling", method, List.of("sobol", "lhs", "random", "grid")));
  }

  /** The same method under another seed. */
  public Sampling withSeed(long seed) {
    return new Sampling(method, count, seed, holdout);
  }

  /** The same method on a stream of its own, independent of search scenarios of any seed. */
  public Sampling asHoldout() {
    return new Sampling(method, count, seed, true);
  }

  /**
   * The method's name in a study file: {@code grid}, {@code sobol}, {@code lhs} or {@code random}.
   */
  public String method() {
    return method.name().toLowerCase(Locale.ROOT);
  }

  /** The number of scenarios or, for a grid, of points per axis. */
  public int count() {
    return count;
  }

  /** The seed. */
  public long seed() {
    return seed;
  }

  /** For each scenario, the probability level at which to read each distribution. */
  double[][] levels(List<Distribution> distributions) {
    int dimensions = distributions.size();
    double size = method == Method.GRID ? Math.pow(count, dimensions) : count;
    ScenarioLimits.check("'" + method() + ": " + count + "'", size, dimensions);
    long stream = Seeds.derive(seed, holdout ? 1 : 0);
    return switch (method) {
      case GRID -> gridLevels(distributions, (int) size);
      case SOBOL -> UnitCube.sobol(count, dimensions, stream);
      case LHS -> UnitCube.latinHypercube(count, dimensions, stream);
      case RANDOM -> UnitCube.random(count, dimensions, stream);
    };
  }

  private double[][] gridLevels(List<Distribution> distributions, int size) {
    double[][] levels = new double[size][distributions.size()];
    for (int n = 0; n < size; n++) {
      int remaining = n;
      for (int d = distributions.size() - 1; d >= 0; d--) {
        int step = remaining % count;
        remaining /= count;
        boolean withEnds = count > 1 && distributions.get(d) instanceof Uniform;
        levels[n][d] = withEnds ? step / (count - 1.0) : (step + 0.5) / count;
      }
    }
    return levels;
  }
}
