package org.robustmo.search.internal.emoa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Robustness;

/**
 * The steady-state loop of RobustEMOA. Children are bred in batches from one population, and then
 * compete for a place one at a time, in order. So threads can only change how soon it ends.
 *
 * @param <S> the framework's type of solution
 */
public final class RobustEmoaSearch<S> {
  /** What a framework supplies. Every method is called on the algorithm's own thread. */
  public interface Host<S> {
    /** A random position below the bound, from the framework's own generator. */
    int random(int bound);

    /** One new child of as many parents as its operators need. */
    S breed(Supplier<S> parents);

    /** Evaluates the solutions, perhaps in parallel, and returns their outcomes in order. */
    List<Outcomes> evaluate(List<S> solutions);
  }

  /**
   * The algorithm's own settings.
   *
   * @param indicator the hypervolume, or an R2 indicator
   * @param directions how many preferences it keeps values under; 0 for the default
   * @param batchSize how many children are evaluated together
   */
  public record Settings(Indicator indicator, int directions, int batchSize) {
    /** Strictly steady-state, by hypervolume. */
    public static final Settings DEFAULT = new Settings(Indicator.hypervolume(), 0, 1);

    private static final int FEWEST_DIRECTIONS = 256;
    private static final int DIRECTIONS_PER_MEMBER = 8;
    private static final long MOST_VALUES = 200_000_000;

    /** Refuses IGD, whose targets a search does not have, and counts out of range. */
    public Settings {
      Check.that(
          indicator.higherIsBetter(), "RobustEMOA selects by hv or r2, not by %s", indicator);
      Check.between("the number of directions", directions, 0, 1_000_000);
      Check.between("the batch size", batchSize, 1, 1_000_000);
    }

    /** With another indicator. */
    public Settings withIndicator(Indicator other) {
      return new Settings(other, directions, batchSize);
    }

    /** With this many directions. */
    public Settings withDirections(int count) {
      return new Settings(indicator, count, batchSize);
    }

    /** With this batch size. */
    public Settings withBatchSize(int count) {
      return new Settings(indicator, directions, count);
    }

    private int directionsFor(int population) {
      long count =
          directions > 0
              ? directions
              : Math.max(FEWEST_DIRECTIONS, (long) DIRECTIONS_PER_MEMBER * population);
      Check.that(
          count * population <= MOST_VALUES,
          "RobustEMOA would keep %d values for each of %d designs, but the limit is %,d in all. Use fewer directions",
          count,
          population,
          MOST_VALUES);
      return (int) count;
    }
  }

  private final Host<S> host;
  private final int size;
  private final int batchSize;
  private final IndicatorSelection<S> selection;

  /** Prepares a search with a population of this size. */
  public RobustEmoaSearch(
      Host<S> host, int size, Settings settings, Scale scale, Robustness robustness) {
    this.host = host;
    this.size = Check.between("the population", size, 1, Integer.MAX_VALUE);
    this.batchSize = settings.batchSize();
    this.selection =
        new IndicatorSelection<>(
            size, scale, robustness, settings.indicator(), settings.directionsFor(size));
  }

  /** Lets evaluated solutions compete for a place, such as the first population or a saved one. */
  public void admit(List<S> solutions, List<Outcomes> outcomes) {
    for (int i = 0; i < solutions.size(); i++) {
      selection.offer(solutions.get(i), outcomes.get(i));
    }
  }

  /** Breeds and judges this many children. The population must be full. */
  public void advance(int children) {
    for (int left = children; left > 0; left -= batchSize) {
      List<S> batch = new ArrayList<>();
      while (batch.size() < Math.min(left, batchSize)) {
        batch.add(host.breed(() -> selection.fitter(host.random(size), host.random(size))));
      }
      admit(batch, host.evaluate(batch));
    }
  }

  /** The population, oldest first. */
  public List<S> population() {
    return selection.solutions();
  }
}
