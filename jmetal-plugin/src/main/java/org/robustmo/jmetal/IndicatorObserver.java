package org.robustmo.jmetal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observer.Observer;

/**
 * Records a robust indicator as an algorithm runs, for a convergence curve. Register it with the
 * {@code observable()} of a component algorithm, or of one of this plugin's.
 *
 * <pre>{@code
 * var emoa = new RobustEMOA<>(problem, 20, 300, crossover, mutation);
 * var observer = new IndicatorObserver<>(RobustIndicator.hypervolume(problem), 100);
 * emoa.observable().register(observer);
 * emoa.run();
 * NavigableMap<Integer, Double> curve = observer.curve(); // at 100, 200 and 300
 * }</pre>
 *
 * <p>It draws no random numbers, so it does not change the run. Each point simulates the whole
 * population again, which the problem does not count. Thread-safe, but an observer serves one run.
 *
 * @param <S> the type of solution
 */
public final class IndicatorObserver<S extends Solution<?>>
    implements Observer<Map<String, Object>> {
  private final RobustIndicator<S> indicator;
  private final int period;
  private final NavigableMap<Integer, Double> curve = new TreeMap<>();

  /**
   * Prepares to score the first generation that reaches each multiple of some number of
   * evaluations.
   *
   * @param indicator must be for the problem that the algorithm searches
   * @param period that number of evaluations; 1 or more
   * @throws InvalidInputException if the period is below 1
   */
  public IndicatorObserver(RobustIndicator<S> indicator, int period) {
    this.indicator = indicator;
    this.period = Check.between("the period", period, 1, Integer.MAX_VALUE);
  }

  /**
   * Scores the population, if it has reached the next multiple of the period. The algorithm calls
   * this.
   *
   * @param observable is not used
   * @param state must hold {@code EVALUATIONS} and {@code POPULATION}
   * @throws InvalidInputException if it does not
   */
  @Override
  @SuppressWarnings("unchecked") // jMetal publishes its state in an untyped map.
  public synchronized void update(
      Observable<Map<String, Object>> observable, Map<String, Object> state) {
    if (!(state.get("EVALUATIONS") instanceof Integer evaluations
        && state.get("POPULATION") instanceof List<?> population)) {
      throw new InvalidInputException(
          "the algorithm must publish EVALUATIONS and POPULATION, but has " + state.keySet());
    }
    if (evaluations / period > (curve.isEmpty() ? 0 : curve.lastKey() / period)) {
      curve.put(evaluations, indicator.compute((List<S>) population));
    }
  }

  /**
   * {@return a copy of the indicator's values so far, by the number of evaluations at which each
   * was taken} It is empty until the first period has passed.
   */
  public synchronized NavigableMap<Integer, Double> curve() {
    return new TreeMap<>(curve);
  }
}
