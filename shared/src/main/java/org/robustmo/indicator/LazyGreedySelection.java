package org.robustmo.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.internal.math.Vectors;

/**
 * Picks, again and again, the design that adds most to a set.
 *
 * <p>Most indicators are submodular: what a design adds can only shrink as the set grows. An old
 * gain is then an upper bound, and a design is looked at again only while its bound could still
 * win. Otherwise all are looked at after every pick.
 */
final class LazyGreedySelection {
  /** Gains this close, relative to the first design's, are a tie. */
  private static final double TIE = 1e-12;

  private static final int BATCH = 32;

  private final Bounds added;
  private final Bounds alone;
  private final Executor executor;
  private double tolerance;

  private LazyGreedySelection(Supplier<GrowingSet> sets, int designs, Executor executor) {
    this.added = new Bounds(sets.get(), designs);
    this.alone = new Bounds(sets.get(), designs);
    this.executor = executor;
  }

  /** The first so many designs. Ties go to the design that scores best alone, then to the first. */
  static List<Pick> rank(Supplier<GrowingSet> sets, int designs, int count, Executor executor) {
    try (Stage stage = Stage.begin(executor, "designs ranked", Math.min(designs, count))) {
      List<Integer> all = new ArrayList<>(IntStream.range(0, designs).boxed().toList());
      return new LazyGreedySelection(sets, designs, executor).rank(all, count, stage);
    }
  }

  private List<Pick> rank(List<Integer> left, int count, Stage stage) {
    List<Pick> picks = new ArrayList<>();
    while (picks.size() < count && !left.isEmpty()) {
      List<Integer> tied = picks.isEmpty() ? left : added.leaders(left);
      Integer next =
          tied.size() == 1 && !picks.isEmpty() ? tied.get(0) : Collections.min(alone.leaders(tied));
      left.remove(next);
      if (picks.isEmpty()) {
        tolerance = TIE * Math.abs(alone.bounds[next]);
      }
      if (picks.isEmpty() || added.bounds[next] > 0 || !added.set.isSubmodular()) {
        added.grow(next);
      }
      picks.add(new Pick(next, added.set.value()));
      stage.advance();
    }
    return picks;
  }

  /** What is known of each design's gain to one set. */
  private final class Bounds {
    private final GrowingSet set;
    private final double[] bounds;

    /**
     * For each design, how many levels of precision have been worked out since the set last grew.
     */
    private final int[] levelsDone;

    private boolean grown;

    Bounds(GrowingSet set, int designs) {
      this.set = set;
      this.bounds = Vectors.of(designs, design -> Double.POSITIVE_INFINITY);
      this.levelsDone = new int[designs];
    }

    void grow(int design) {
      set.add(design);
      grown = true;
      if (!set.isSubmodular()) {
        Arrays.fill(bounds, Double.POSITIVE_INFINITY);
      }
      Arrays.setAll(levelsDone, i -> bounds[i] == 0 ? set.levels() : 0);
    }

    /** The candidates whose gain is the largest, or is tied with it. */
    List<Integer> leaders(List<Integer> candidates) {
      while (true) {
        double best =
            candidates.stream()
                .filter(i -> isExact(i))
                .mapToDouble(i -> bounds[i])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        double needed = best - Math.max(tolerance, TIE * Math.abs(best));
        List<Integer> leading = candidates.stream().filter(i -> bounds[i] >= needed).toList();
        List<Integer> open =
            leading.stream()
                .filter(i -> !isExact(i))
                .sorted(Comparator.comparingDouble(i -> -bounds[i]))
                .toList();
        if (open.isEmpty()) {
          return leading;
        }
        int level = levelsDone[open.get(0)];
        List<Integer> batch =
            open.stream()
                .filter(i -> levelsDone[i] == level)
                .limit(batchSize(open, level))
                .toList();
        Parallel.forEach(batch.size(), executor, i -> refine(batch.get(i)));
      }
    }

    /**
     * Designs without a bound must all be looked at. An exact gain is costly, and may rule out the
     * rest.
     */
    private long batchSize(List<Integer> open, int level) {
      long unbounded = open.stream().filter(i -> bounds[i] == Double.POSITIVE_INFINITY).count();
      return Math.max(
          unbounded,
          level < set.levels() - 1 ? Math.max(BATCH, open.size() / 32) : 2 + open.size() / 256);
    }

    private boolean isExact(int design) {
      return levelsDone[design] == set.levels();
    }

    private void refine(int design) {
      double gain = set.gain(design, levelsDone[design]++);
      // An upper bound of 0 is exact, unless the set is empty, when a gain can be negative.
      if (gain == 0 && grown) {
        levelsDone[design] = set.levels();
      }
      bounds[design] = isExact(design) ? gain : Math.min(bounds[design], gain);
    }
  }
}
