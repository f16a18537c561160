package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.NondominatedSorting;
import org.robustmo.internal.math.Order;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/**
 * A few Pareto-optimal designs of one function that is drawn from the posterior, in the nominal
 * scenario.
 *
 * @param values each design's objectives under that function, in the user's units and signs
 */
record SampledFront(List<double[]> designs, List<double[]> values) {
  static final int FRONTS = 10;
  private static final int POINTS = 10;

  /** Each gives a sine and a cosine, and so 512 features. */
  private static final int WAVES = 256;

  /** A random sample of so many Pareto-optimal designs is plenty to choose those from. */
  private static final int MOST_COMPARED = 200;

  private static final int DIRECTIONS = 512;

  /**
   * Draws the fronts among these designs. Each keeps those that a greedy choice by hypervolume
   * takes first. A function under which no design is feasible gives none.
   */
  static List<SampledFront> draw(
      FittedSurrogate fitted,
      List<double[]> pool,
      Feasibility feasibility,
      long seed,
      Executor executor) {
    Function<double[], List<double[][]>> paths =
        fitted.model().paths(FRONTS, WAVES, ScenarioSampler.rows(fitted.nominal()), seed);
    List<List<double[][]>> drawn =
        Parallel.map(pool.size(), executor, i -> paths.apply(pool.get(i)));
    IntFunction<SampledFront> front =
        s -> {
          List<double[]> designs = new ArrayList<>();
          List<double[]> values = new ArrayList<>();
          for (int i = 0; i < pool.size(); i++) {
            if (feasibility.holds(pool.get(i), s)) {
              designs.add(pool.get(i));
              values.add(drawn.get(i).stream().mapToDouble(objective -> objective[s][0]).toArray());
            }
          }
          var all = new SampledFront(designs, values);
          return designs.isEmpty() ? all : all.best(fitted.scale());
        };
    return Parallel.map(FRONTS, executor, front).stream()
        .filter(each -> !each.designs().isEmpty())
        .toList();
  }

  private SampledFront best(Scale scale) {
    List<double[]> gains = values.stream().map(scale::gain).toList();
    List<Integer> optimal = new ArrayList<>();
    for (int i : Order.ascending(gains.size(), each -> -Arrays.stream(gains.get(each)).sum())) {
      if (optimal.stream()
          .noneMatch(other -> NondominatedSorting.dominates(gains.get(other), gains.get(i)))) {
        optimal.add(i);
      }
    }
    List<Integer> sample =
        Arrays.stream(Order.sample(optimal.size(), MOST_COMPARED)).mapToObj(optimal::get).toList();
    List<Outcomes> outcomes = sample.stream().map(i -> Outcomes.of(values.get(i))).toList();
    List<Integer> kept =
        Scorer.of(Scale.fit(scale.objectives(), null, null, outcomes), Robustness.rts(Risk.mean()))
            .withDirections(DIRECTIONS)
            .withExecutor(Runnable::run)
            .shortlist(Indicator.hypervolume(), outcomes, POINTS)
            .stream()
            .map(pick -> sample.get(pick.design()))
            .toList();
    return new SampledFront(
        kept.stream().map(designs::get).toList(), kept.stream().map(values::get).toList());
  }
}
