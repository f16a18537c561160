package org.robustmo.decision;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * Explains one design's outcomes by the uncertain parameters: where it fails, and which parameter
 * matters. It uses the scenarios at hand, and simulates nothing.
 *
 * <pre>{@code
 * Outcomes outcomes = wall.simulate(new double[] {7});
 * var explanation =
 *     Explanation.of(wall.objectives(), outcomes, wall.uncertainty(), wall.scenarios());
 * FailurePattern pattern = explanation.failures(Condition.parseAll("flood<=0"));
 * Map<String, Double> indices = explanation.sensitivity("flood");
 * }</pre>
 *
 * <p>Here {@code wall} is an uncertain problem: a wall's height gives its cost and a flood, under
 * an uncertain river and wind.
 *
 * <p>Immutable and thread-safe. The same input always gives the same result. Each method takes O(d
 * N log N) time for d parameters in N scenarios.
 */
public final class Explanation {
  private final List<Objective> objectives;
  private final Outcomes outcomes;
  private final ParameterTable parameters;
  private final Lazy<FirstOrderIndices> indices;

  private Explanation(List<Objective> objectives, Outcomes outcomes, ParameterTable parameters) {
    this.objectives = List.copyOf(objectives);
    this.outcomes = outcomes;
    this.parameters = parameters;
    this.indices = new Lazy<>(() -> new FirstOrderIndices(parameters));
  }

  /**
   * Prepares to explain a design.
   *
   * @param objectives name the columns of its outcomes
   * @param outcomes its outcomes, whose probabilities are used
   * @param uncertainty gives the parameters' names and any labels. It needs no distributions
   * @param scenarios the parameters' values, in the order of the outcomes. Any that the design
   *     skipped may be among them
   * @return an explanation, whose methods do the work when they are called
   * @throws InvalidInputException if the design could not be simulated, there is no parameter, or
   *     the sizes do not agree
   */
  public static Explanation of(
      List<Objective> objectives, Outcomes outcomes, Uncertainty uncertainty, Scenarios scenarios) {
    Check.that(
        !outcomes.isMissing(),
        "the design could not be simulated, so it has no outcomes to explain");
    Check.that(
        !uncertainty.names().isEmpty(),
        "there is no uncertain parameter to explain the outcomes by");
    Scenarios own =
        scenarios.size() == outcomes.probabilitiesWithSkipped().size()
            ? scenarios.subset(outcomes.scenarios())
            : scenarios;
    Check.that(
        objectives.size() == outcomes.objectiveCount()
            && outcomes.size() == own.size()
            && uncertainty.names().size() == scenarios.parameterCount(),
        "the outcomes need one value for each objective in each scenario, and each scenario one for each parameter");
    return new Explanation(
        objectives, outcomes, ParameterTable.of(uncertainty, own, outcomes.probabilities()));
  }

  /**
   * Says in which scenarios the design fails.
   *
   * @param conditions must all hold at once
   * @return the positions of the scenarios in which some condition does not
   * @throws InvalidInputException if a condition names no objective or output
   */
  public BitSet failingScenarios(List<Condition> conditions) {
    var failing = new BitSet();
    IntStream.range(0, outcomes.size())
        .filter(Condition.allIn(conditions, outcomes, objectives).negate())
        .forEach(failing::set);
    return failing;
  }

  /**
   * Finds where the design fails, by the patient rule induction method, PRIM (Friedman and Fisher
   * 1999; Bryant and Lempert 2010).
   *
   * @param conditions must all hold at once
   * @return the boxes, each of which restricts at most four parameters
   * @throws InvalidInputException if a condition names no objective or output
   */
  public FailurePattern failures(List<Condition> conditions) {
    return new ScenarioDiscovery(parameters, failingScenarios(conditions)).pattern();
  }

  /**
   * Estimates each parameter's first-order Sobol index: the share of a result's variance that
   * knowing this parameter alone would remove. What the indices leave of 1 is due to interactions
   * or to noise. Their sum can pass 1 if the parameters are correlated.
   *
   * @param result the name of an objective or an output
   * @return by parameter, in order, an index from 0 to 1. They are all NaN if the result varies by
   *     no more than rounding
   * @throws InvalidInputException if there is no such result
   */
  public Map<String, Double> sensitivity(String result) {
    List<Interval> all = indices.get().of(Condition.valuesOf(result, outcomes, objectives));
    return byParameter(d -> all.get(d).value());
  }

  /**
   * The {@link #sensitivity}, with intervals. There are none in fewer than 50 scenarios. On a full
   * grid the indices are exact, so both ends are the index itself.
   *
   * @param result the name of an objective or an output
   * @return by parameter, in order, its index
   * @throws InvalidInputException if there is no such result
   */
  public Map<String, Interval> sensitivityIntervals(String result) {
    return byParameter(indices.get().of(Condition.valuesOf(result, outcomes, objectives))::get);
  }

  private <T> Map<String, T> byParameter(IntFunction<T> values) {
    Map<String, T> map = new LinkedHashMap<>();
    IntStream.range(0, parameters.count())
        .forEach(d -> map.put(parameters.names().get(d), values.apply(d)));
    return Collections.unmodifiableMap(map);
  }

  @Override
  public String toString() {
    return "Explanation[" + outcomes + " by " + Excerpt.of(parameters.names()) + "]";
  }
}
