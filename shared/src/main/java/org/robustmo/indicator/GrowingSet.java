package org.robustmo.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.robustmo.internal.math.Vectors;
import org.robustmo.value.internal.Contribution;
import org.robustmo.value.internal.LazyGain;
import org.robustmo.value.internal.Tour;

/**
 * A set of designs that grows one at a time, and knows what each candidate would add to its
 * indicator.
 */
interface GrowingSet {
  /** The number of levels of precision that {@link #gain} offers. */
  int levels();

  /**
   * What the design would add, on a scale on which more is better. The last level gives it exactly,
   * and lower ones, from 0, give cheaper upper bounds. Several threads may call it, for different
   * designs.
   */
  double gain(int design, int level);

  /** Whether what a design adds can only shrink as the set grows. */
  default boolean isSubmodular() {
    return true;
  }

  void add(int design);

  /** The set's indicator. */
  double value();

  /**
   * A set whose indicator is a function of the mean, over preferences, of a power of the best
   * value.
   */
  final class OverPreferences implements GrowingSet {
    /** For each level, one preference in so many is worked out exactly. */
    private static final int[] STRIDES = {1024, 48, 1};

    private final List<LazyGain> designs;
    private final Tour tour;
    private final Contribution contribution;
    private final DoubleUnaryOperator indicator;
    private final double[] best;
    private final BitSet[] open;

    OverPreferences(
        List<LazyGain> designs,
        Tour tour,
        Contribution contribution,
        DoubleUnaryOperator indicator) {
      this.designs = designs;
      this.tour = tour;
      this.contribution = contribution;
      this.indicator = indicator;
      this.best = Vectors.of(tour.size(), k -> contribution.floor());
      this.open = new BitSet[designs.size()];
      for (int design = 0; design < open.length; design++) {
        open[design] = new BitSet();
        open[design].set(0, tour.size());
      }
    }

    @Override
    public int levels() {
      return STRIDES.length;
    }

    @Override
    public double gain(int design, int level) {
      double[] sum = {0};
      LazyGain.Improvement gained =
          (k, value) ->
              sum[0] +=
                  contribution.at(value)
                      - (Double.isFinite(best[k]) ? contribution.at(best[k]) : 0);
      designs.get(design).forEachImprovement(tour, best, open[design], STRIDES[level], gained);
      return sum[0];
    }

    @Override
    public void add(int design) {
      LazyGain.Improvement raised = (k, value) -> best[k] = value;
      designs.get(design).forEachImprovement(tour, best, open[design], 1, raised);
    }

    @Override
    public double value() {
      return indicator.applyAsDouble(Arrays.stream(best).map(contribution::at).sum() / best.length);
    }
  }

  /** A set whose indicator is the exact volume of its boxes. */
  final class OfBoxes implements GrowingSet {
    /**
     * Up to this many corners, those that the set covers are filtered out first. For more, the
     * sweep alone is quicker.
     */
    private static final int FEW = 16;

    private final List<List<double[]>> designs;
    private final int objectives;
    private final double units;
    private List<double[]> corners = List.of();
    private double volume;

    OfBoxes(List<List<double[]>> designs, int objectives, double units) {
      this.designs = designs;
      this.objectives = objectives;
      this.units = units;
    }

    @Override
    public int levels() {
      return 1;
    }

    @Override
    public double gain(int design, int level) {
      List<double[]> uncovered = designs.get(design);
      if (uncovered.size() <= FEW || objectives > 3) {
        uncovered = new ArrayList<>(uncovered);
        uncovered.removeIf(own -> corners.stream().anyMatch(other -> Corners.covers(other, own)));
      }
      return uncovered.isEmpty()
          ? 0
          : Math.max(0, ExactHypervolume.volume(with(uncovered), objectives) - volume);
    }

    @Override
    public void add(int design) {
      corners = Corners.maximal(with(designs.get(design)));
      volume = ExactHypervolume.volume(corners, objectives);
    }

    @Override
    public double value() {
      return units * volume;
    }

    private List<double[]> with(List<double[]> more) {
      return Stream.concat(corners.stream(), more.stream()).toList();
    }
  }
}
