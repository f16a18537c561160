package org.robustmo.search.internal.sequential;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.robustmo.internal.gp.Prediction;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.PredictionError;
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
 * @param errors those of predicting each experiment from the others
 */
public record Forecast(
    Scale scale,
    Function<double[], Outcomes> outcomes,
    ToDoubleFunction<double[]> chance,
    List<PredictionError> errors) {
  private static final int FEWEST_DRAWS = 1024;
  private static final int MOST_SCENARIOS = 256;

  /** Enough for a chance in whole percent. */
  private static final int FEASIBILITY_PATHS = 100;

  static Forecast of(FittedSurrogate fitted, Robustness robustness) {
    List<Objective> objectives = fitted.scale().objectives();
    Scenarios scenarios = fitted.scenarioSampler().someFor(robustness, MOST_SCENARIOS, 0);
    int size = scenarios.size();
    int repeats = 2 * (1 + (FEWEST_DRAWS / 2 - 1) / size);
    List<Uncertainty> each =
        objectives.stream().map(Objective::name).map(Uncertainty.none()::withAntithetic).toList();
    Uncertainty doubt = Uncertainty.of(each);
    double[][] draws = ScenarioSampler.rows(doubt.draw(Sampling.sobol(size * repeats)));
    UnaryOperator<double[]> repeated = weights -> Vectors.of(draws.length, n -> weights[n % size]);
    Probabilities weights = Probabilities.of(repeated.apply(scenarios.probabilities().toArray()));
    for (String name : robustness.weightNames()) {
      weights =
          weights.withAlternative(
              name, repeated.apply(scenarios.probabilities().alternative(name)));
    }
    Probabilities probabilities = weights;
    var model = fitted.model().in(ScenarioSampler.rows(scenarios));
    Scenarios judged = fitted.scenarioSampler().some(MOST_SCENARIOS, 0);
    var feasibility = new Feasibility(fitted, judged, FEASIBILITY_PATHS, false, 0);
    return new Forecast(
        fitted.scale(),
        design -> Outcomes.ofColumns(columns(model.apply(design), size, draws), probabilities),
        feasibility::chance,
        fitted.errors());
  }

  /** Each objective's value in each draw. The draws go through the scenarios in turn. */
  private static double[][] columns(List<Prediction> predictions, int scenarios, double[][] draws) {
    double[][] columns = new double[predictions.size()][draws.length];
    for (int m = 0; m < columns.length; m++) {
      for (int n = 0; n < draws.length; n++) {
        columns[m][n] = predictions.get(m).at(n % scenarios, draws[n][m]);
      }
    }
    return columns;
  }

  /** Whether the design is at least as likely to be feasible as not. */
  public boolean isLikelyFeasible(double[] design) {
    return chance.applyAsDouble(design) >= Feasibility.LIKELY;
  }
}
