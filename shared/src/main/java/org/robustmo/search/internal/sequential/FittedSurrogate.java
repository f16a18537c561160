package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Variable;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;

/**
 * All that a method knows at one step: a model of the observations, and a scale from them. It has
 * no way to the simulator.
 */
record FittedSurrogate(Surrogate model, Scale scale, ScenarioSampler scenarioSampler) {
  /** Each one makes every prediction slower. */
  private static final int MOST_EXPECTED = 32;

  /**
   * A row is the variables, the uncertain parameters and the objectives, which are NaN until they
   * are known.
   */
  static FittedSurrogate of(
      List<double[]> rows,
      List<Variable> variables,
      List<Objective> objectives,
      ScenarioSampler scenarioSampler,
      SequentialSettings settings) {
    List<double[]> bounds = new ArrayList<>();
    variables.forEach(variable -> bounds.add(new double[] {variable.min(), variable.max()}));
    bounds.addAll(scenarioSampler.bounds());
    var model = new Surrogate(rows, bounds, objectives.stream().map(Objective::name).toList());
    double[][] ranges = new double[objectives.size()][];
    Arrays.setAll(ranges, m -> Surrogate.range(rows, bounds.size() + m));
    Scale scale =
        Scale.fit(
            objectives,
            settings.reference().isEmpty()
                ? null
                : settings.reference().stream().mapToDouble(Double::doubleValue).toArray(),
            null,
            List.of(Outcomes.ofColumns(ranges, Probabilities.equal(2))));
    return new FittedSurrogate(model, scale, scenarioSampler);
  }

  /** The same model, as it will be if the latest of these designs turn out as it expects. */
  FittedSurrogate expecting(List<double[]> pending) {
    List<double[]> latest =
        pending.subList(Math.max(0, pending.size() - MOST_EXPECTED), pending.size());
    return latest.isEmpty()
        ? this
        : new FittedSurrogate(
            model.believing(latest, scenarioSampler.nominal().get(0)), scale, scenarioSampler);
  }

  /** Posterior functions as gains: a design's, by function, objective and scenario. */
  Function<double[], double[][][]> gainPaths(int count, Scenarios scenarios, long seed) {
    Function<double[], List<double[][]>> paths =
        model.paths(count, ScenarioSampler.rows(scenarios), seed);
    double[] reference = scale.reference();
    return design -> {
      List<double[][]> values = paths.apply(design);
      double[][][] gains = new double[count][values.size()][];
      for (int m = 0; m < values.size(); m++) {
        double factor = scale.objectives().get(m).sign() / scale.unit(m);
        for (int s = 0; s < count; s++) {
          double[] column = values.get(m)[s];
          for (int n = 0; n < column.length; n++) {
            column[n] = (column[n] - reference[m]) * factor;
          }
          gains[s][m] = column;
        }
      }
      return gains;
    };
  }
}
