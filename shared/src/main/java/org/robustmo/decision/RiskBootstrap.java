package org.robustmo.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Rounding;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Outcomes;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;

/**
 * Intervals for a design's risk, or for that less a rival's, by the Bayesian bootstrap with one
 * unseen scenario for each end.
 *
 * <p>A plain bootstrap knows nothing beyond the sample's extremes, which is where a skewed sample
 * misleads. If the unseen scenario lies at the bound of the outcomes, this is Gaffke's interval
 * (2005), which is Clopper and Pearson's for a proportion. Risks have no known bound, so it is
 * extrapolated from the sample's tail. Every call draws the same weights.
 *
 * @param samples the design, and any rival
 */
record RiskBootstrap(Risk risk, List<Sample> samples, BootstrapWeights weights) {

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** The unseen scenario passes the extreme one by this multiple of its lead over the next few. */
  private static final double EXTRAPOLATION = 3;

  private static final int NEXT_FEW = 8;

  /** No scenario may make up more of a risk than this. */
  private static final double LARGEST_PART = 0.1;

  /**
   * One design's values, of which more is better.
   *
   * @param scenarios each value's position among all the scenarios, in rising order
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  record Sample(double[] values, Probabilities probabilities, int[] scenarios) {
    Sample(double[] values, Outcomes design) {
      this(values, design.probabilities(), design.scenarios());
    }
  }

  /**
   * Whether so many scenarios can bound a risk. They cannot if one of them makes up much of it, if
   * it is a quantile that they may all miss, or if it depends on events too rare to be drawn.
   */
  static boolean isSupported(Risk risk, double size) {
    return size > 4
        && part(risk, 1 / size) <= LARGEST_PART + 1e-9
        && part(risk, -Math.log(Proportion.TAIL) / size) < 1
        && part(risk, 1e-14) < 1e-5;
  }

  /** How much of a risk an outlier of this probability makes up, in either direction. */
  private static double part(Risk risk, double probability) {
    Probabilities weights = Probabilities.of(1 - probability, probability);
    for (String name : risk.weightNames()) {
      weights = weights.withAlternative(name, 1 - probability, probability);
    }
    double base = risk.value(new double[2], weights);
    double down = base - risk.value(new double[] {0, -1}, weights);
    double up = risk.value(new double[] {0, 1}, weights) - base;
    return Math.max(down, up);
  }

  /** The effective number of scenarios, under whichever of the risk's weights has the fewest. */
  static double size(Risk risk, Probabilities probabilities) {
    return risk.weightNames().stream()
        .mapToDouble(name -> Probabilities.of(probabilities.alternative(name)).effectiveSize())
        .min()
        .orElseGet(() -> probabilities.effectiveSize());
  }

  private double value() {
    return combined(i -> risk.value(samples.get(i).values(), samples.get(i).probabilities()));
  }

  private double combined(IntToDoubleFunction each) {
    return each.applyAsDouble(0) - (samples.size() > 1 ? each.applyAsDouble(1) : 0);
  }

  /** An interval that holds for so many designs at once, or none if the scenarios give none. */
  Interval interval(int designs) {
    if (!samples.stream().allMatch(each -> isSupported(risk, size(risk, each.probabilities())))) {
      return Interval.withoutEnds(value());
    }
    List<double[]> rows = sharedRows();
    ToDoubleFunction<double[]> gap = row -> combined(i -> row[i]);
    // Values that never vary, or never differ, say nothing of how far a rare one would.
    if (rows.stream().allMatch(row -> isAbout(row, rows.get(0)))
        || (samples.size() > 1
            && rows.stream().allMatch(row -> Rounding.explains(row[0], row[1], 0)))) {
      return Interval.withoutEnds(value());
    }
    List<double[]> unseen = new ArrayList<>(beyond(rows, gap));
    if (samples.size() > 1) {
      unseen.addAll(beyond(rows, row -> row[0]));
      unseen.addAll(beyond(rows, row -> row[1]));
    }
    return interval(designs, unseen);
  }

  private static boolean isAbout(double[] row, double[] other) {
    return IntStream.range(0, row.length).allMatch(i -> Rounding.explains(row[i], other[i], 0));
  }

  /** The samples' values in each scenario that all of them have. */
  private List<double[]> sharedRows() {
    List<double[]> rows = new ArrayList<>();
    for (int scenario : samples.get(0).scenarios()) {
      int[] places =
          samples.stream()
              .mapToInt(each -> Arrays.binarySearch(each.scenarios(), scenario))
              .toArray();
      if (Arrays.stream(places).allMatch(place -> place >= 0)) {
        rows.add(Vectors.of(places.length, i -> samples.get(i).values()[places[i]]));
      }
    }
    return rows;
  }

  /** A scenario below the lowest by some key, and one above the highest. */
  private static List<double[]> beyond(List<double[]> rows, ToDoubleFunction<double[]> key) {
    List<double[]> unseen = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      int[] order = Order.ascending(rows.size(), n -> sign * key.applyAsDouble(rows.get(n)));
      double[] row = rows.get(order[0]).clone();
      for (int i = 0; i < row.length; i++) {
        int column = i;
        IntStream few = Arrays.stream(order).skip(1).limit(NEXT_FEW);
        double next = few.mapToDouble(n -> rows.get(n)[column]).average().orElseThrow();
        row[i] += EXTRAPOLATION * (row[i] - next);
      }
      unseen.add(row);
    }
    return unseen;
  }

  /** Each end allows for whichever of these scenarios moves the estimate furthest its way. */
  Interval interval(int designs, List<double[]> unseen) {
    List<Probabilities> plain =
        samples.stream().map(each -> BootstrapWeights.plain(each, risk.weightNames())).toList();
    List<List<double[]>> extended = unseen.stream().map(this::extendedBy).toList();
    Comparator<List<double[]>> effect =
        Comparator.comparingDouble(values -> valueOf(values, plain));
    List<double[]> lowest = Collections.min(extended, effect);
    List<double[]> highest = Collections.max(extended, effect);
    List<IntFunction<Probabilities>> replicates =
        samples.stream().map(each -> weights.of(each, risk.weightNames())).toList();
    double[] lows = new double[BootstrapWeights.REPLICATES];
    double[] highs = new double[lows.length];
    for (int b = 0; b < lows.length; b++) {
      int replicate = b;
      List<Probabilities> drawn = replicates.stream().map(each -> each.apply(replicate)).toList();
      lows[b] = valueOf(lowest, drawn);
      highs[b] = valueOf(highest, drawn);
    }
    double value = value();
    double widening =
        NORMAL.inverseCumulativeProbability(Proportion.TAIL / designs)
            / NORMAL.inverseCumulativeProbability(Proportion.TAIL);
    double below = Math.max(0, value - StatUtils.percentile(lows, 100 * Proportion.TAIL));
    double above = Math.max(0, StatUtils.percentile(highs, 100 * (1 - Proportion.TAIL)) - value);
    return new Interval(value, value - widening * below, value + widening * above);
  }

  /** Each sample's values, and then its value in one more scenario. */
  private List<double[]> extendedBy(double[] row) {
    return IntStream.range(0, row.length)
        .mapToObj(i -> MathArrays.concatenate(samples.get(i).values(), new double[] {row[i]}))
        .toList();
  }

  private double valueOf(List<double[]> values, List<Probabilities> probabilities) {
    return combined(i -> risk.value(values.get(i), probabilities.get(i)));
  }
}
