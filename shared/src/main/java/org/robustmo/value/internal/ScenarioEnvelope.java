package org.robustmo.value.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Gains;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Scalarisation;

/**
 * The best value in a set of designs in each scenario, under each preference of a tour.
 *
 * <p>A length falls as any component of its direction rises. So the box around some neighbouring
 * directions bounds every length in it, and in each scenario only a few designs can be the best
 * there. The others are skipped, which changes no result.
 */
public final class ScenarioEnvelope {
  private static final int NEIGHBOURS = 48;

  /** Fixed, so that sums do not depend on the number of threads. */
  private static final int CHUNKS = 16;

  /** Receives one preference after another, from one thread. */
  public interface Visitor {
    /**
     * Takes the best values under one preference.
     *
     * @param preference its position in the tour's input
     * @param best by scenario. The array is used again
     */
    void visit(int preference, double[] best);
  }

  private final List<ScenarioValues> designs;
  private final Scalarisation scalarisation;
  private final Probabilities probabilities;

  /** For one or more designs, which must share their scenarios. */
  public ScenarioEnvelope(List<Gains> designs, Scalarisation scalarisation) {
    this.probabilities = sharedProbabilities(designs);
    this.designs =
        designs.stream().map(design -> ScenarioValues.of(design, scalarisation)).toList();
    this.scalarisation = scalarisation;
  }

  /** The probabilities of one or more designs' scenarios, which must be the same for all. */
  public static Probabilities sharedProbabilities(List<Gains> designs) {
    return sharedProbabilities(designs, "to choose a design after the scenario is known");
  }

  /** The same, for another purpose. */
  public static Probabilities sharedProbabilities(List<Gains> designs, String purpose) {
    Probabilities first = designs.get(0).probabilities();
    for (Gains design : designs) {
      Check.that(
          areAlike(design.probabilities(), first)
              && design.skipped().equals(designs.get(0).skipped()),
          "%s, all the designs need the same scenarios, with the same weights",
          purpose);
    }
    return first;
  }

  private static boolean areAlike(Probabilities a, Probabilities b) {
    return a.size() == b.size()
        && ((a.areEqual() && b.areEqual())
            || IntStream.range(0, a.size())
                .allMatch(n -> Math.abs(a.get(n) - b.get(n)) <= 1e-9 * a.get(n)));
  }

  /** Shows each preference to one of some new visitors, and returns them in a fixed order. */
  public <V extends Visitor> List<V> walk(Tour tour, Executor executor, Supplier<V> visitors) {
    int chunks = Math.max(1, Math.min(CHUNKS, tour.size() / NEIGHBOURS));
    IntFunction<V> chunk =
        i -> {
          V visitor = visitors.get();
          int start = Parallel.startOf(i, chunks, tour.size());
          int end = Parallel.startOf(i + 1, chunks, tour.size());
          for (int from = start; from < end; from += NEIGHBOURS) {
            IntStream steps = IntStream.range(from, Math.min(end, from + NEIGHBOURS));
            visit(tour, steps.map(tour::indexAt).toArray(), visitor);
          }
          return visitor;
        };
    return Stage.map("parts of the preferences scored", chunks, executor, chunk);
  }

  private void visit(Tour tour, int[] neighbours, Visitor visitor) {
    List<ScenarioValues> rivals =
        scalarisation.equals(Scalarisation.length())
            ? rivals(Arrays.stream(neighbours).mapToObj(tour::preference).toList())
            : designs;
    double[] best = new double[probabilities.size()];
    double[] scratch = new double[best.length];
    for (int k : neighbours) {
      Arrays.fill(best, ScenarioValues.floor(scalarisation));
      for (ScenarioValues rival : rivals) {
        rival.raise(tour.preference(k), best, scratch);
      }
      visitor.visit(k, best);
    }
  }

  /**
   * The outcomes that can be the longest in one of these directions, packed into as few designs as
   * hold them.
   */
  private List<ScenarioValues> rivals(List<double[]> directions) {
    double[] least = directions.get(0).clone();
    double[] greatest = directions.get(0).clone();
    for (double[] direction : directions) {
      Arrays.setAll(least, m -> Math.min(least[m], direction[m]));
      Arrays.setAll(greatest, m -> Math.max(greatest[m], direction[m]));
    }
    double[] assured = Vectors.of(probabilities.size(), n -> Double.MIN_VALUE);
    double[] lengths = new double[assured.length];
    designs.forEach(design -> design.raise(greatest, assured, lengths));
    List<ScenarioValues> packed = new ArrayList<>();
    int[] counts = new int[assured.length];
    for (ScenarioValues design : designs) {
      design.fill(least, lengths);
      for (int n = 0; n < lengths.length; n++) {
        if (lengths[n] >= assured[n]) {
          if (counts[n] == packed.size()) {
            packed.add(design.copy());
          }
          packed.get(counts[n]++).take(design, n);
        }
      }
    }
    return packed;
  }
}
