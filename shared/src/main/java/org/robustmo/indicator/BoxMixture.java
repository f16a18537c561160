package org.robustmo.indicator;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Spread;
import org.robustmo.internal.math.UnitCube;
import org.robustmo.internal.math.Vectors;
import org.robustmo.value.internal.Tour;

/**
 * Directions for the hypervolume in many objectives, drawn where the volume is. Uniform ones almost
 * never meet a thin part of a front.
 *
 * <p>A direction is that of a random point in one of some boxes, which between them roughly cover
 * the front (Karp and Luby 1983; Bringmann and Friedrich 2010). A pilot sample shifts the boxes'
 * weights to where the volume proves to be, and adds the boxes below some of the front's own points
 * (Cappé et al. 2008). Some directions stay uniform, so the estimate is unbiased whatever the boxes
 * are.
 *
 * <p>Each direction is stretched by the M-th root of its density. Its length to the power M then
 * carries its importance weight, and is averaged just as a uniform direction's is.
 */
final class BoxMixture {
  /** With fewer objectives, uniform directions are good enough, and are the same for every set. */
  static final int FEWEST_OBJECTIVES = 5;

  private static final int MOST_BOXES = 250;
  private static final int FRONT_POINTS = 64;
  private static final int ROUNDS = 2;
  private static final double UNIFORM_SHARE = 0.1;

  /**
   * What each round keeps of the weights before it, so that no box is lost to the pilot's noise.
   */
  private static final double KEPT = 0.35;

  /** Each is scaled to a volume of 1, since only its shape matters. */
  private final double[][] boxes;

  private final double[] weights;
  private final int objectives;

  private BoxMixture(double[][] boxes, double[] weights) {
    this.boxes = boxes;
    this.weights = MathArrays.normalizeArray(weights, 1);
    this.objectives = boxes[0].length;
  }

  /**
   * Directions for one set, from the seed of a uniform sample.
   *
   * @param families of corners, whose boxes reach from the reference and beat it in every
   *     objective. Each family starts with the same weight
   * @param lengths gives the set's length in each of some directions
   * @param times how many times as many directions to draw as the uniform sample has
   */
  static PreferenceSample directions(
      List<List<double[]>> families,
      Function<Tour, double[]> lengths,
      PreferenceSample uniform,
      int times,
      Executor executor) {
    BoxMixture mixture =
        families.stream()
            .filter(corners -> !corners.isEmpty())
            .map(BoxMixture::byVolume)
            .reduce((first, second) -> first.with(second, 0.5))
            .orElse(null);
    if (mixture == null) {
      return uniform;
    }
    int perBatch = times * uniform.tour().size() / uniform.batches();
    for (int round = 1; round <= ROUNDS; round++) {
      double[][] pilot = mixture.draw(perBatch, Seeds.derive(uniform.seed(), -round));
      mixture = mixture.fittedTo(pilot, lengths.apply(new Tour(pilot)));
    }
    BoxMixture fitted = mixture;
    IntFunction<double[][]> batch = i -> fitted.draw(perBatch, Seeds.derive(uniform.seed(), i));
    List<double[][]> batches = Parallel.map(uniform.batches(), executor, batch);
    double[][] all = batches.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    return new PreferenceSample(new Tour(all), uniform.batches(), uniform.seed());
  }

  private static BoxMixture byVolume(List<double[]> corners) {
    double[] logVolumes = corners.stream().mapToDouble(BoxMixture::logVolume).toArray();
    double largest = Arrays.stream(logVolumes).max().orElseThrow();
    double[] volumes = Vectors.of(corners.size(), i -> StrictMath.exp(logVolumes[i] - largest));
    return corners.size() <= MOST_BOXES
        ? new BoxMixture(shapes(corners), volumes)
        : resampled(corners, volumes, MOST_BOXES);
  }

  /** The mixture of the two, in which the other has this share. */
  private BoxMixture with(BoxMixture other, double share) {
    return new BoxMixture(
        Stream.of(boxes, other.boxes).flatMap(Arrays::stream).toArray(double[][]::new),
        MathArrays.concatenate(
            MathArrays.scale(1 - share, weights), MathArrays.scale(share, other.weights)));
  }

  private static double logVolume(double[] corner) {
    return Arrays.stream(corner).map(StrictMath::log).sum();
  }

  private static double[][] shapes(List<double[]> corners) {
    return corners.stream()
        .map(corner -> MathArrays.scale(StrictMath.exp(-logVolume(corner) / corner.length), corner))
        .toArray(double[][]::new);
  }

  /** So many of the corners, in proportion to their weights, by systematic resampling. */
  private static BoxMixture resampled(List<double[]> corners, double[] weights, int count) {
    double[] cumulative = Vectors.cumulative(weights);
    List<double[]> drawn =
        IntStream.range(0, count)
            .mapToObj(i -> corners.get(position(cumulative, (i + 0.5) / count)))
            .toList();
    return new BoxMixture(shapes(drawn), Vectors.of(count, i -> 1));
  }

  private static int position(double[] cumulative, double share) {
    return Vectors.reaching(cumulative, share * cumulative[cumulative.length - 1]);
  }

  private double[][] draw(int count, long seed) {
    double[] cumulative = Vectors.cumulative(weights);
    double ball = PreferenceSample.orthantOfUnitBall(objectives);
    double[] terms = new double[boxes.length];
    double[][] directions = new double[count][];
    double[][] points = UnitCube.sobol(count, objectives + 1, seed);
    for (int k = 0; k < count; k++) {
      double[] inside = Arrays.copyOfRange(points[k], 1, objectives + 1);
      double share = (points[k][0] - UNIFORM_SHARE) / (1 - UNIFORM_SHARE);
      double[] along =
          share < 0
              ? Spread.direction(Arrays.copyOf(inside, objectives - 1))
              : MathArrays.ebeMultiply(inside, boxes[position(cumulative, share)]);
      double[] direction = MathArrays.scale(1 / MathArrays.safeNorm(along), along);
      double longest = Math.max(1, lengths(direction, terms));
      double density =
          UNIFORM_SHARE * power(1 / longest) + (1 - UNIFORM_SHARE) * ball * weigh(terms, longest);
      directions[k] =
          MathArrays.scale(longest * StrictMath.pow(density, 1.0 / objectives), direction);
    }
    return directions;
  }

  /** Writes each box's length in a direction, and returns the longest. */
  private double lengths(double[] direction, double[] lengths) {
    double[] reciprocals = Arrays.stream(direction).map(component -> 1 / component).toArray();
    double longest = 0;
    for (int j = 0; j < boxes.length; j++) {
      double length = Double.POSITIVE_INFINITY;
      for (int m = 0; m < objectives; m++) {
        length = Math.min(length, boxes[j][m] * reciprocals[m]);
      }
      lengths[j] = length;
      longest = Math.max(longest, length);
    }
    return longest;
  }

  /**
   * Turns the lengths into each box's part of the density, in a unit that keeps powers from
   * overflowing, and returns their sum.
   */
  private double weigh(double[] lengths, double unit) {
    double sum = 0;
    for (int j = 0; j < lengths.length; j++) {
      lengths[j] = weights[j] * power(lengths[j] / unit);
      sum += lengths[j];
    }
    return sum;
  }

  private double power(double base) {
    double result = 1;
    double square = base;
    for (int exponent = objectives; exponent > 0; exponent >>= 1, square *= square) {
      result *= (exponent & 1) == 1 ? square : 1;
    }
    return result;
  }

  /**
   * One step of expectation and maximisation, in which some of the pilot's points on the front are
   * further boxes.
   */
  private BoxMixture fittedTo(double[][] pilot, double[] lengths) {
    double longest = Arrays.stream(lengths).max().orElseThrow();
    if (!(longest > 0)) {
      return this;
    }
    double[] volumes = Vectors.of(lengths.length, s -> power(Math.max(0, lengths[s]) / longest));
    BoxMixture both = with(resampled(List.of(pilot), volumes, FRONT_POINTS), 0.25);
    double[] shares = new double[both.boxes.length];
    double[] terms = new double[shares.length];
    for (int s = 0; s < pilot.length; s++) {
      double sum = both.weigh(terms, both.lengths(pilot[s], terms));
      Vectors.add(shares, terms, sum > 0 ? volumes[s] / sum : 0, shares.length);
    }
    return new BoxMixture(
        both.boxes,
        MathArrays.ebeAdd(
            MathArrays.scale(KEPT, both.weights), MathArrays.normalizeArray(shares, 1 - KEPT)));
  }
}
