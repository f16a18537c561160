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
 * Records a robust indicator as a component algorithm runs. Register it with the algorithm's {@code
 * observable()}. It draws no random numbers, so it does not change the run.
 *
 * @param <S> the type of solution
 */
public final class IndicatorObserver<S extends Solution<?>>
    implements Observer<Map<String, Object>> {
  private final RobustIndicator<S> indicator;
  private final int period;
  private final NavigableMap<Integer, Double> curve = new TreeMap<>();

  /** Scores the first generation that reaches each multiple of {@code period} evaluations. */
  public IndicatorObserver(RobustIndicator<S> indicator, int period) {
    this.indicator = indicator;
    this.period = Check.between("the period", period, 1, Integer.MAX_VALUE);
  }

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

  /** A copy of the indicator's values so far, by number of evaluations. */
  public synchronized NavigableMap<Integer, Double> curve() {
    return new TreeMap<>(curve);
  }
}
