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
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.InputNoise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;

/**
 * All that a method knows at one step: a model of the observations, and a scale from them. It
 * cannot call the simulator.
 *
 * @param outputs the model of the objectives, and of the other outputs that are constrained
 */
record FittedSurrogate(
    UncertainProblem<?> problem, Surrogate outputs, Scale scale, ScenarioSampler scenarioSampler) {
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
    for (Variable variable : columns.variables()) {
      bounds.add(new Surrogate.Input(variable.min(), variable.max(), variable.labels().size()));
    }
    List<List<String>> labels = columns.parameters().labels();
    for (int d : parameters) {
      bounds.add(Surrogate.Input.of(scenarioSampler.bounds().get(d), labels.get(d)));
    }

    Optional<BinaryOperator<double[]>> inputs =
        problem.inputNoise().map(noise -> inputs(noise, parameters));
    List<double[]> modelled = new ArrayList<>(rows);
    if (inputs.isPresent()) {
      modelled.replaceAll(
          row -> {
            double[] scenario = orNominal(columns.scenario(row), scenarioSampler);
            double[] own = inputs.get().apply(columns.design(row), scenario);
            return MathArrays.concatenate(own, columns.results(row));
          });
    }
    var model = new Surrogate(modelled, bounds, columns.outputs(), executor);

    int objectives = problem.objectives().size();
    double[][] ranges = new double[objectives][];
    Arrays.setAll(ranges, m -> Surrogate.range(modelled, bounds.size() + m));
    Outcomes extremes = Outcomes.ofColumns(ranges, Probabilities.equal(2));
    double[] reference = settings.reference().length == 0 ? null : settings.reference();
    Scale scale = Scale.fit(problem.objectives(), reference, null, List.of(extremes));
    return new FittedSurrogate(
        problem, inputs.map(model::withInputs).orElse(model), scale, scenarioSampler);
  }

  private static BinaryOperator<double[]> inputs(InputNoise noise, int[] parameters) {
    return (design, scenario) ->
        MathArrays.concatenate(
            noise.apply(design, scenario),
            Vectors.of(parameters.length, i -> scenario[parameters[i]]));
  }

  private static double[] orNominal(double[] scenario, ScenarioSampler scenarioSampler) {
    double[] nominal = scenarioSampler.nominal().get(0);
    return Vectors.of(scenario.length, d -> Double.isNaN(scenario[d]) ? nominal[d] : scenario[d]);
  }

  Scenarios nominal() {
    return scenarioSampler.nominal();
  }

  /** The model of the objectives. */
  Surrogate model() {
    return outputs.only(IntStream.range(0, scale.objectives().size()).toArray());
  }

  /** The same model, as it will be if the latest of these designs turn out as it expects. */
  FittedSurrogate expecting(List<double[]> pending) {
    List<double[]> latest =
        pending.subList(Math.max(0, pending.size() - MOST_EXPECTED), pending.size());
    if (latest.isEmpty()) {
      return this;
    }
    return new FittedSurrogate(
        problem, outputs.believing(latest, nominal().get(0)), scale, scenarioSampler);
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
