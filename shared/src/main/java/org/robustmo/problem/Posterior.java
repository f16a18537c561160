package org.robustmo.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robustmo.internal.gp.GaussianProcess;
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

  /**
   * Without bounds of their own, uncertain parameters are scaled by the range that was observed.
   */
  Posterior(
      Observations observations,
      List<Variable> variables,
      Uncertainty uncertain,
      List<String> outputs) {
    List<double[]> rows = observations.rows(variables, uncertain, List.of(), outputs);
    List<Surrogate.Input> bounds = new ArrayList<>();
    variables.forEach(
        variable ->
            bounds.add(
                new Surrogate.Input(variable.min(), variable.max(), variable.labels().size())));
    uncertain
        .labels()
        .forEach(
            labels -> bounds.add(Surrogate.Input.of(Surrogate.range(rows, bounds.size()), labels)));
    this.surrogate = new Surrogate(rows, bounds, outputs, Runnable::run);
    this.parameters = uncertain.names().size();
  }

  @Override
  public void run(Calls<double[]> calls) throws CallFailure {
    Simulators.oneByOne(new Sampler()::draw).run(calls);
  }

  /** Most scenarios differ only in their draws, so a prediction is kept until the inputs change. */
  private final class Sampler {
    private double[] lastDesign = {};
    private double[] lastInputs = {};
    private List<GaussianProcess.Prediction> predictions = List.of();

    double[] draw(double[] design, double[] scenario) {
      if (!Arrays.equals(design, lastDesign)
          || !Arrays.equals(scenario, 0, parameters, lastInputs, 0, parameters)) {
        lastDesign = design;
        lastInputs = Arrays.copyOf(scenario, parameters);
        predictions = surrogate.in(new double[][] {lastInputs}).apply(design);
      }
      double[] values = new double[predictions.size()];
      for (int m = 0; m < values.length; m++) {
        GaussianProcess.Prediction prediction = predictions.get(m);
        values[m] = prediction.means()[0] + prediction.deviations()[0] * scenario[parameters + m];
      }
      return values;
    }
  }
}
