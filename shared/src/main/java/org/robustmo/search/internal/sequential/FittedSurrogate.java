package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;

/**
 * All that a method knows at one step: a model of the observations, and a scale from them. It
 * cannot call the simulator.
 *
 * @param outputs the model of the objectives, and of the other outputs that are constrained
 */
record FittedSurrogate(Surrogate outputs, Scale scale, ScenarioSampler scenarioSampler) {
  /** Each one makes every prediction slower. */
  private static final int MOST_EXPECTED = 32;

  /**
   * Under input noise, the model's inputs are the variables with their errors. An error that was
   * not measured takes its nominal value, and so passes for noise of observation.
   */
  static FittedSurrogate of(
      List<double[]> rows,
      UncertainProblem<?> problem,
      ScenarioSampler scenarioSampler,
      SequentialSettings settings,
      Executor executor) {
    ExperimentColumns columns = ExperimentColumns.of(problem);
    int[] parameters = columns.modelledParameters();
    List<Surrogate.Input> bounds = new ArrayList<>();
    columns
        .variables()
        .forEach(
            variable ->
                bounds.add(
                    new Surrogate.Input(variable.min(), variable.max(), variable.labels().size())));
    List<List<String>> labels = columns.parameters().labels();
    Arrays.stream(parameters)
        .forEach(
            d -> bounds.add(Surrogate.Input.of(scenarioSampler.bounds().get(d), labels.get(d))));
    Optional<BinaryOperator<double[]>> inputs =
        problem
            .inputNoise()
            .map(
                noise ->
                    (design, scenario) ->
                        MathArrays.concatenate(
                            noise.apply(design, scenario),
                            Arrays.stream(parameters).mapToDouble(d -> scenario[d]).toArray()));
    List<double[]> modelled =
        inputs.isEmpty()
            ? rows
            : rows.stream()
                .map(
                    row ->
                        MathArrays.concatenate(
                            inputs
                                .get()
                                .apply(
                                    columns.design(row),
                                    orNominal(columns.scenario(row), scenarioSampler)),
                            columns.results(row)))
                .toList();
    var model = new Surrogate(modelled, bounds, columns.outputs(), executor);
    double[][] ranges = new double[problem.objectives().size()][];
    Arrays.setAll(ranges, m -> Surrogate.range(modelled, bounds.size() + m));
    Scale scale =
        Scale.fit(
            problem.objectives(),
            settings.reference().isEmpty()
                ? null
                : settings.reference().stream().mapToDouble(Double::doubleValue).toArray(),
            null,
            List.of(Outcomes.ofColumns(ranges, Probabilities.equal(2))));
    return new FittedSurrogate(inputs.map(model::withInputs).orElse(model), scale, scenarioSampler);
  }

  private static double[] orNominal(double[] scenario, ScenarioSampler scenarioSampler) {
    double[] nominal = scenarioSampler.nominal().get(0);
    return IntStream.range(0, scenario.length)
        .mapToDouble(d -> Double.isNaN(scenario[d]) ? nominal[d] : scenario[d])
        .toArray();
  }

  /** The model of the objectives. */
  Surrogate model() {
    return outputs.only(IntStream.range(0, scale.objectives().size()).toArray());
  }

  /** The same model, as it will be if the latest of these designs turn out as it expects. */
  FittedSurrogate expecting(List<double[]> pending) {
    List<double[]> latest =
        pending.subList(Math.max(0, pending.size() - MOST_EXPECTED), pending.size());
    return latest.isEmpty()
        ? this
        : new FittedSurrogate(
            outputs.believing(latest, scenarioSampler.nominal().get(0)), scale, scenarioSampler);
  }

  /** Posterior functions as gains: a design's, by function, objective and scenario. */
  Function<double[], double[][][]> gainPaths(int count, Scenarios scenarios, long seed) {
    Function<double[], List<double[][]>> paths =
        model().paths(count, Surrogate.WAVES, ScenarioSampler.rows(scenarios), seed);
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
