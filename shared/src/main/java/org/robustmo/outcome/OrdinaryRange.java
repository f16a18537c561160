package org.robustmo.outcome;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.internal.math.Vectors;

/**
 * The best and the worst values among some designs' outcomes, without two kinds of outlier: {@link
 * Penalties}, and values so far behind the designs' own front that it would shrink to a point
 * beside them. Inside this class, every value is signed so that less is better.
 */
final class OrdinaryRange {
  /** A range is cut only if it is this many times as long as the front. */
  private static final double OUTLYING = 1000;

  /** It is then cut until it is at most this many times as long. */
  private static final double ROOMY = 20;

  /** A lead below this share of a range does not put a design on the front. */
  private static final double NEGLIGIBLE = 0.01;

  /** Where one design is best in everything, the best so many still make up a front. */
  private static final int FEWEST = 3;

  private static final double SMALLEST_SHARE = 0.125;

  private final List<Objective> objectives;
  private final List<Outcomes> designs;
  private final double[] largestOrdinary;
  private final double[] best;
  private final double[] worst;

  /** Each design's worst value in each objective, unless it has a penalty. */
  private final List<double[]> points;

  /** Finds the range of at least one design, each of which has these objectives. */
  OrdinaryRange(List<Objective> objectives, List<Outcomes> designs) {
    this.objectives = objectives;
    this.designs = designs;
    int count = objectives.size();
    largestOrdinary = Vectors.of(count, m -> Penalties.largestOrdinary(designs, m));
    best = Vectors.of(count, m -> Double.POSITIVE_INFINITY);
    worst = Vectors.of(count, m -> Double.NEGATIVE_INFINITY);
    points = designs.stream().map(this::takeIn).filter(point -> point.length > 0).toList();
    if (count > 1 && !points.isEmpty()) {
      cutToFront();
    }
  }

  /** The best ordinary value, in the user's sign. */
  double best(int objective) {
    return -objectives.get(objective).sign() * best[objective];
  }

  /** The worst ordinary value, in the user's sign. */
  double worst(int objective) {
    return -objectives.get(objective).sign() * worst[objective];
  }

  /** Widens the range, and gives the design's worst values, or none if it has a penalty. */
  private double[] takeIn(Outcomes design) {
    double[] point = new double[best.length];
    boolean penalised = false;
    for (int m = 0; m < point.length; m++) {
      double sign = -objectives.get(m).sign();
      point[m] = Double.NEGATIVE_INFINITY;
      for (int n = 0; n < design.size(); n++) {
        double value = sign * design.get(n, m);
        if (Math.abs(value) > largestOrdinary[m]) {
          penalised = true;
        } else {
          best[m] = Math.min(best[m], value);
          point[m] = Math.max(point[m], value);
        }
      }
      worst[m] = Math.max(worst[m], point[m]);
    }
    return penalised ? new double[0] : point;
  }

  /**
   * Which leads are negligible depends on the ranges, and so the front grows as they are cut. They
   * are therefore halved one at a time. On a front such as cost × loss = 1 either end could go, and
   * the units then decide: the longer range is cut first, since a huge value is more often useless
   * than a tiny one.
   */
  private void cutToFront() {
    int count = best.length;
    double[] whole = Vectors.of(count, m -> worst[m] - best[m]);
    double[] shortest = Vectors.of(count, this::shortestFront);
    int[] suspects =
        IntStream.range(0, count).filter(m -> whole[m] > OUTLYING * shortest[m]).toArray();
    double[] range = whole.clone();
    double[] front = whole.clone();
    double[] slack = Arrays.stream(whole).map(length -> NEGLIGIBLE * length).toArray();
    while (true) {
      int longest = -1;
      for (int m : suspects) {
        front[m] = Math.max(shortest[m], lengthOfFront(m, slack, whole[m] / OUTLYING));
        if (whole[m] > OUTLYING * front[m]
            && range[m] > ROOMY * front[m]
            && (longest < 0 || range[m] > range[longest])) {
          longest = m;
        }
      }
      if (longest < 0) {
        break;
      }
      range[longest] = worstPointWithin(longest, range[longest] / 2);
      // The front is about 1 / ROOMY of the range.
      slack[longest] = NEGLIGIBLE * range[longest] / ROOMY;
    }
    for (int m : suspects) {
      if (whole[m] > OUTLYING * front[m]) {
        worst[m] = worstValueWithin(m, ROOMY * front[m]);
      }
    }
  }

  /** The length that holds the best few distinct designs. It is infinite if there are too few. */
  private double shortestFront(int m) {
    double[] sorted = points.stream().mapToDouble(point -> point[m]).sorted().toArray();
    double[] distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    int few = Math.max(FEWEST, (int) (SMALLEST_SHARE * distinct.length));
    return few > distinct.length ? Double.POSITIVE_INFINITY : distinct[few - 1] - best[m];
  }

  /**
   * The least length that holds, for every design, one that is about as good in all the other
   * objectives. It is not worked out beyond the point at which it is long enough.
   */
  private double lengthOfFront(int m, double[] slack, double enough) {
    List<double[]> sorted =
        points.stream().sorted(Comparator.comparingDouble(point -> point[m])).toList();
    double length = 0;
    int rival = 0;
    for (double[] point : sorted) {
      // The design that covered the previous point is tried first.
      for (int next = 0; !covers(sorted.get(rival), point, m, slack); next++) {
        rival = next;
      }
      length = Math.max(length, sorted.get(rival)[m] - best[m]);
      if (length >= enough) {
        break;
      }
    }
    return length;
  }

  private static boolean covers(double[] rival, double[] point, int m, double[] slack) {
    for (int k = 0; k < point.length; k++) {
      if (k != m && rival[k] > point[k] + slack[k]) {
        return false;
      }
    }
    return true;
  }

  private double worstPointWithin(int m, double length) {
    return points.stream()
        .mapToDouble(point -> point[m] - best[m])
        .filter(distance -> distance <= length)
        .max()
        .orElse(0);
  }

  private double worstValueWithin(int m, double length) {
    return designs.stream()
        .flatMapToDouble(design -> Arrays.stream(design.column(m)))
        .map(value -> -objectives.get(m).sign() * value)
        .filter(value -> value - best[m] <= length)
        .max()
        .orElseThrow();
  }
}
