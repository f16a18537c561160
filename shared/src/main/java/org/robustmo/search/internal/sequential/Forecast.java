package org.robustmo.search.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.value.Robustness;

/**
 * What the fitted model predicts for any design.
 *
 * @param scale the method's
 * @param outcomes a design's, over the scenarios and the model's posterior uncertainty
 * @param chance its chance of meeting the constraints on outputs, as they are stated
 */
public record Forecast(
    Scale scale, Function<double[], Outcomes> outcomes, ToDoubleFunction<double[]> chance) {
  private static final int FEWEST_DRAWS = 1024;
  private static final int MOST_SCENARIOS = 256;

  /** Enough for a chance in whole percent. */
  private static final int FEASIBILITY_PATHS = 100;

  static Forecast of(FittedSurrogate fitted, UncertainProblem<?> problem, Robustness robustness) {
    List<Objective> objectives = problem.objectives();
    Scenarios scenarios = fitted.scenarioSampler().someFor(robustness, MOST_SCENARIOS, 0);
    int size = scenarios.size();
    int repeats = 2 * (1 + (FEWEST_DRAWS / 2 - 1) / size);
    Uncertainty doubt =
        Uncertainty.of(
            objectives.stream()
                .map(each -> Uncertainty.none().withAntithetic(each.name()))
                .toList());
    double[][] draws = ScenarioSampler.rows(doubt.draw(Sampling.sobol(size * repeats)));
    UnaryOperator<double[]> repeated =
        weights -> IntStream.range(0, draws.length).mapToDouble(n -> weights[n % size]).toArray();
    Probabilities weights = Probabilities.of(repeated.apply(scenarios.probabilities().toArray()));
    for (String name : robustness.weightNames()) {
      weights =
          weights.withAlternative(
              name, repeated.apply(scenarios.probabilities().alternative(name)));
    }
    Probabilities probabilities = weights;
    return new Forecast(
        fitted.scale(),
        fitted
            .model()
            .in(ScenarioSampler.rows(scenarios))
            .andThen(
                predictions -> {
                  double[][] columns = new double[objectives.size()][];
                  Arrays.setAll(
                      columns,
                      m ->
                          IntStream.range(0, draws.length)
                              .mapToDouble(
                                  n ->
                                      predictions.get(m).means()[n % size]
                                          + predictions.get(m).deviations()[n % size] * draws[n][m])
                              .toArray());
                  return Outcomes.ofColumns(columns, probabilities);
                }),
        new Feasibility(
                fitted,
                problem,
                fitted.scenarioSampler().some(MOST_SCENARIOS, 0),
                FEASIBILITY_PATHS,
                false,
                0)
            ::chance);
  }

  /** Whether the design is at least as likely to be feasible as not. */
  public boolean isLikelyFeasible(double[] design) {
    return chance.applyAsDouble(design) >= Feasibility.LIKELY;
  }
}
