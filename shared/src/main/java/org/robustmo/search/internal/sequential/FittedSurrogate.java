package org.robustmo.search.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.robustmo.internal.gp.Inputs;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.internal.gp.Warping;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.UncertainProblem;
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

  static FittedSurrogate of(
      List<double[]> rows,
      UncertainProblem<?> problem,
      ScenarioSampler scenarioSampler,
      SequentialSettings settings,
      Executor executor) {
    ExperimentColumns columns = ExperimentColumns.of(problem);
    List<Surrogate.Row> modelled = rows.stream().map(columns::modelled).toList();
    Inputs inputs = columns.inputs(problem.inputNoise(), scenarioSampler.bounds());
    List<double[]> results = rows.stream().map(columns::results).toList();
    double[][] ranges = new double[problem.objectives().size()][];
    Arrays.setAll(ranges, m -> Surrogate.range(results, m));
    var model = Surrogate.fit(inputs, modelled, columns.outputs(), Warping.IF_BETTER, executor);
    Outcomes extremes = Outcomes.ofColumns(ranges, Probabilities.equal(2));
    double[] reference = settings.reference().length == 0 ? null : settings.reference();
    Scale scale = Scale.fit(problem.objectives(), reference, null, List.of(extremes));
    return new FittedSurrogate(problem, model, scale, scenarioSampler);
  }

  /** Those of predicting each experiment from the others. */
  List<PredictionError> errors() {
    List<String> names = ExperimentColumns.of(problem).outputs();
    return IntStream.range(0, names.size())
        .mapToObj(
            k -> PredictionError.of(names.get(k), outputs.observed(k), outputs.leaveOneOut(k)))
        .toList();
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
    double[] nominal = nominal().get(0);
    List<Surrogate.Row> rows =
        latest.stream().map(design -> new Surrogate.Row(design, nominal, new double[0])).toList();
    return new FittedSurrogate(problem, outputs.believing(rows), scale, scenarioSampler);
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
