package org.robustmo.experiments.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.robustmo.SimulationException;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** Times a few calls of a model. */
public final class TrialCalls {
  private static final int MOST_CALLS = 5;
  private static final double QUICK_SECONDS = 0.01;
  private static final long ENOUGH_NANOS = TimeUnit.SECONDS.toNanos(5);

  /**
   * What a trial found.
   *
   * @param seconds the mean time of a call, the first aside, which pays for starting up. Of quick
   *     calls it is the median, since any pause would swamp them
   * @param calls how many it made
   */
  public record Timing(double seconds, int calls) {}

  private TrialCalls() {}

  /**
   * Simulates random designs, each in one scenario. It stops early if they are slow.
   *
   * @throws SimulationException if every call fails
   */
  public static <D> Timing of(UncertainProblem<D> model) {
    UncertainProblem<D> once = model.withRetries(0).withFailuresAsInfeasible();
    Scenarios scenarios = model.scenarios();
    List<Double> times = new ArrayList<>();
    String failure = "";
    long start = System.nanoTime();
    int calls = 0;
    for (; calls < MOST_CALLS && (calls < 2 || System.nanoTime() - start < ENOUGH_NANOS); calls++) {
      D design = model.space().sample(calls);
      Scenarios one = scenarios.only(calls % scenarios.size());
      long asked = System.nanoTime();
      Outcomes outcomes = once.simulate(design, one);
      if (outcomes.isMissing()) {
        failure = outcomes.failures().get(0);
      } else {
        times.add((System.nanoTime() - asked) / 1e9);
      }
    }
    if (times.isEmpty()) {
      throw new SimulationException("every trial call failed. The last one: " + failure, null);
    }
    double[] warm =
        times.stream()
            .skip(times.size() > 1 ? 1 : 0)
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    double median = warm[warm.length / 2];
    return new Timing(
        median < QUICK_SECONDS ? median : Arrays.stream(warm).average().orElseThrow(), calls);
  }
}
