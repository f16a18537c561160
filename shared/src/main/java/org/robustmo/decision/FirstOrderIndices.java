package org.robustmo.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.math.Rounding;
import org.robustmo.internal.math.Vectors;
import org.robustmo.scenario.Probabilities;

/**
 * First-order Sobol indices from given scenarios (Plischke, Borgonovo and Smith 2013).
 *
 * <p>Each parameter's scenarios are cut into about ∛N bins of equal size, and the conditional mean
 * is a straight line in each. A label, or one of a few values, has a bin of its own. The variance
 * that such a fit would explain by chance is taken off, as in an adjusted R². A full grid has no
 * sampling error, so there each value has its bin and nothing is taken off.
 */
final class FirstOrderIndices {
  private static final int MOST_BINS = 40;

  /** With fewer scenarios, an index has no interval. */
  private static final int FEWEST = 50;

  /** The bias of the lines is estimated from a second fit, with this many times as many bins. */
  private static final int REFINEMENT = 3;

  /** A bin's sums: of p, p x, p y, p x², p x y and p². */
  private static final int SUMS = 6;

  /** By scenario: its bin, and its value as a share of that bin's range. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  private record Bins(int count, int[] bins, double[] offsets) {
    /** Equal values stay in one bin. */
    static Bins of(double[] values, int[] ascending, int size) {
      int[] bins = new int[values.length];
      double[] offsets = new double[values.length];
      int count = 0;
      for (int from = 0, to; from < values.length; from = to, count++) {
        to = Math.min(values.length, from + size);
        while (to < values.length && values[ascending[to]] == values[ascending[to - 1]]) {
          to++;
        }
        double least = values[ascending[from]];
        double range = values[ascending[to - 1]] - least;
        for (int i = from; i < to; i++) {
          bins[ascending[i]] = count;
          offsets[ascending[i]] = range > 0 ? (values[ascending[i]] - least) / range : 0;
        }
      }
      return new Bins(count, bins, offsets);
    }
  }

  private final ParameterTable table;
  private final boolean isGrid;
  private final List<Bins> coarse;
  private final List<Bins> fine;

  FirstOrderIndices(ParameterTable table) {
    this.table = table;
    long[] distinct =
        Arrays.stream(table.values())
            .mapToLong(column -> Arrays.stream(column).distinct().count())
            .toArray();
    isGrid =
        Arrays.stream(distinct).asDoubleStream().reduce(1, (a, b) -> a * b) == table.size()
            && Arrays.stream(distinct).filter(count -> count > 1).count() > 1
            && IntStream.range(0, table.size())
                    .mapToObj(n -> Arrays.stream(table.values()).map(column -> column[n]).toList())
                    .distinct()
                    .count()
                == table.size();
    int wanted =
        Math.max(1, (int) Math.min(MOST_BINS, Math.cbrt(table.probabilities().effectiveSize())));
    coarse = cut(distinct, wanted);
    fine = cut(distinct, REFINEMENT * wanted);
  }

  private List<Bins> cut(long[] distinct, int wanted) {
    List<Bins> cuts = new ArrayList<>();
    for (int d = 0; d < table.count(); d++) {
      boolean byValue = isGrid || table.isCategorical(d) || distinct[d] <= 2L * wanted;
      int size = byValue ? 1 : (table.size() + wanted - 1) / wanted;
      cuts.add(Bins.of(table.values()[d], table.ascending()[d], size));
    }
    return cuts;
  }

  /**
   * Each parameter's index for a result, which is NaN if that never varies. A scenario in which the
   * result is NaN is left out.
   */
  List<Interval> of(double[] result) {
    double[] known = Arrays.stream(result).filter(Double::isFinite).toArray();
    if (isConstant(known)) {
      return coarse.stream().map(unused -> Interval.withoutEnds(Double.NaN)).toList();
    }
    Probabilities given = table.probabilities();
    double[] p = Vectors.of(result.length, n -> Double.isFinite(result[n]) ? given.get(n) : 0);
    MathArrays.scaleInPlace(1 / Arrays.stream(p).sum(), p);
    double[] y = Vectors.of(p.length, n -> p[n] > 0 ? result[n] - known[0] : 0);
    double mean = Vectors.dot(p, y);
    Arrays.setAll(y, n -> y[n] - mean);
    MathArrays.scaleInPlace(1 / Math.sqrt(Vectors.dot(p, MathArrays.ebeMultiply(y, y))), y);
    boolean isExact = isGrid && known.length == result.length;
    return IntStream.range(0, coarse.size()).mapToObj(d -> interval(d, p, y, isExact)).toList();
  }

  /**
   * Whether the values differ only by rounding. Where large terms cancel, the rounding errors that
   * are left are recognised as tiny multiples of one power of two.
   */
  private static boolean isConstant(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double largest = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double step = Math.scalb(1.0, Math.getExponent(largest) - 20);
    return values.length == 0
        || Rounding.explains(range.getMin(), range.getMax(), 0)
        || (largest < Rounding.TOLERANCE
            && Arrays.stream(values).allMatch(value -> value % step == 0));
  }

  /** The result has mean 0 and variance 1. */
  private Interval interval(int parameter, double[] p, double[] y, boolean isExact) {
    Interval index = fit(coarse.get(parameter), p, y, isExact);
    double value = bounded(index.value());
    if (isExact) {
      return new Interval(value, value, value);
    }
    if (!index.hasEnds() || Vectors.dot(p, p) > 1.0 / FEWEST + Rounding.TOLERANCE) {
      return Interval.withoutEnds(value);
    }
    double bias = Math.max(0, fit(fine.get(parameter), p, y, false).value() - index.value());
    double high = bounded(Math.max(0, index.value()) + index.high() - index.value() + 2 * bias);
    // A scenario that was not drawn may hold as much of the variance as the largest that was.
    double unseen =
        IntStream.range(0, p.length).mapToDouble(n -> p[n] * y[n] * y[n]).max().orElseThrow();
    return new Interval(value, bounded(index.low()) * (1 - unseen), high + unseen * (1 - high));
  }

  private static double bounded(double index) {
    return Math.max(0, Math.min(1, index));
  }

  /**
   * The index, with ends from each scenario's influence on it. Where a few scenarios have most of
   * the influence, Student's t has as few degrees of freedom.
   */
  private static Interval fit(Bins cut, double[] p, double[] y, boolean isExact) {
    double[] sums = new double[SUMS * cut.count()];
    double[] x = cut.offsets();
    for (int n = 0; n < p.length; n++) {
      int at = SUMS * cut.bins()[n];
      double px = p[n] * x[n];
      sums[at] += p[n];
      sums[at + 1] += px;
      sums[at + 2] += p[n] * y[n];
      sums[at + 3] += px * x[n];
      sums[at + 4] += px * y[n];
      sums[at + 5] += p[n] * p[n];
    }
    double squares = Vectors.dot(p, p);
    double chance = -squares;
    double[] slopes = new double[cut.count()];
    double[] intercepts = new double[cut.count()];
    for (int bin = 0, at = 0; bin < slopes.length; bin++, at += SUMS) {
      double mass = sums[at];
      if (mass > 0) {
        double spread = sums[at + 3] - sums[at + 1] * sums[at + 1] / mass;
        boolean hasSlope = spread > 1e-12 * mass;
        slopes[bin] = hasSlope ? (sums[at + 4] - sums[at + 1] * sums[at + 2] / mass) / spread : 0;
        intercepts[bin] = (sums[at + 2] - slopes[bin] * sums[at + 1]) / mass;
        chance += (hasSlope ? 2 : 1) * sums[at + 5] / mass;
      }
    }
    double free = isExact ? 1 : 1 - chance / (1 - squares);
    if (!(free > 1e-9)) {
      return Interval.withoutEnds(0);
    }
    double[] errors = new double[p.length];
    Arrays.setAll(errors, n -> y[n] - intercepts[cut.bins()[n]] - slopes[cut.bins()[n]] * x[n]);
    Arrays.setAll(errors, n -> errors[n] * errors[n] / free);
    double left = Vectors.dot(p, errors);
    double[] influences = Vectors.of(p.length, n -> p[n] * (errors[n] - left * y[n] * y[n]));
    Arrays.setAll(influences, n -> influences[n] * influences[n]);
    double variance = Arrays.stream(influences).sum();
    double freedom = variance * variance / Vectors.dot(influences, influences);
    double reach =
        freedom > 0
            ? Math.sqrt(variance)
                * new TDistribution(null, freedom).inverseCumulativeProbability(1 - Proportion.TAIL)
            : 0;
    return free < 0.5
        ? Interval.withoutEnds(1 - left)
        : new Interval(1 - left, 1 - left - reach, 1 - left + reach);
  }
}
