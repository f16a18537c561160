package org.robustmo.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.internal.gp.Inputs;
import org.robustmo.internal.gp.Prediction;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;
import org.robustmo.internal.model.Simulators;
import org.robustmo.scenario.Uncertainty;

/**
 * Simulates by drawing from Gaussian processes. A scenario holds the table's own uncertain
 * parameters, then a standard normal value for each output. So each design's outcomes follow its
 * posterior, but one scenario is not one function across designs.
 */
final class Posterior implements Model<double[]> {
  private final Surrogate surrogate;
  private final int parameters;
  private final List<String> outputs;

  /**
   * Without bounds of their own, uncertain parameters are scaled by the range that was observed.
   */
  Posterior(
      Observations observations,
      List<Variable> variables,
      Uncertainty uncertain,
      List<String> outputs) {
    List<double[]> rows = observations.rows(variables, uncertain, List.of(), outputs);
    List<Inputs.Input> inputs = new ArrayList<>();
    for (Variable variable : variables) {
      int labels = variable.isUnordered() ? variable.labels().size() : 0;
      inputs.add(new Inputs.Input(variable::share, labels));
    }
    for (List<String> labels : uncertain.labels()) {
      inputs.add(Inputs.Input.of(Surrogate.range(rows, inputs.size()), labels));
    }
    List<Surrogate.Row> modelled =
        rows.stream()
            .map(
                row ->
                    new Surrogate.Row(
                        Arrays.copyOf(row, variables.size()),
                        Arrays.copyOfRange(row, variables.size(), inputs.size()),
                        Arrays.copyOfRange(row, inputs.size(), row.length)))
            .toList();
    this.surrogate =
        Surrogate.fit(
            new Inputs(inputs, null), modelled, outputs, observations.warping(), Runnable::run);
    this.parameters = uncertain.names().size();
    this.outputs = outputs;
  }

  /** Those of predicting each row from the others. */
  List<PredictionError> errors() {
    return IntStream.range(0, outputs.size())
        .mapToObj(
            k ->
                PredictionError.of(outputs.get(k), surrogate.observed(k), surrogate.leaveOneOut(k)))
        .toList();
  }

  @Override
  public void run(Calls<double[]> calls) throws CallFailure {
    Simulators.oneByOne(new Sampler()::draw).run(calls);
  }

  /** Most scenarios differ only in their draws, so a prediction is kept until the inputs change. */
  private final class Sampler {
    private double[] lastDesign = {};
    private double[] lastInputs = {};
    private List<Prediction> predictions = List.of();

    double[] draw(double[] design, double[] scenario) {
      if (!Arrays.equals(design, lastDesign)
          || !Arrays.equals(scenario, 0, parameters, lastInputs, 0, parameters)) {
        lastDesign = design;
        lastInputs = Arrays.copyOf(scenario, parameters);
        predictions = surrogate.in(new double[][] {lastInputs}).apply(design);
      }
      double[] values = new double[predictions.size()];
      for (int m = 0; m < values.length; m++) {
        Prediction prediction = predictions.get(m);
        double draw = scenario[parameters + m];
        // Symmetric about the mean, so that an antithetic pair has exactly that mean.
        values[m] = prediction.mean(0) + (prediction.at(0, draw) - prediction.at(0, -draw)) / 2;
      }
      return values;
    }
  }
}
