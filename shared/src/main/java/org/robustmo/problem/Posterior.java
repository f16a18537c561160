package org.robustmo.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robustmo.internal.gp.GaussianProcess;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.internal.model.Batch;
import org.robustmo.scenario.Uncertainty;

/**
 * Simulates by drawing from Gaussian processes. A scenario holds the table's own uncertain
 * parameters, then a standard normal value for each output. So each design's outcomes follow its
 * posterior, but one scenario is not one function across designs.
 */
final class Posterior implements Batch<double[]> {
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

  /** Most scenarios differ only in their draws, so a prediction serves until the inputs change. */
  @Override
  public void run(Calls<double[]> calls, int from, Answers answers) throws Failure {
    double[] lastDesign = {};
    double[] lastScenario = {};
    List<GaussianProcess.Prediction> predictions = List.of();
    int next = from;
    try {
      while (next < calls.size()) {
        int call = next++;
        double[] design = calls.design(call);
        double[] scenario = calls.scenario(call);
        if (!Arrays.equals(design, lastDesign)
            || !Arrays.equals(scenario, 0, parameters, lastScenario, 0, parameters)) {
          predictions = predict(design, scenario);
          lastDesign = design;
          lastScenario = scenario;
        }
        answers.accept(call, draw(predictions, scenario));
      }
    } finally {
      answers.called(next - from);
    }
  }

  @Override
  public boolean sharesScenarios() {
    return false;
  }

  private List<GaussianProcess.Prediction> predict(double[] design, double[] scenario) {
    return surrogate.in(new double[][] {Arrays.copyOf(scenario, parameters)}).apply(design);
  }

  private double[] draw(List<GaussianProcess.Prediction> predictions, double[] scenario) {
    double[] values = new double[predictions.size()];
    for (int m = 0; m < values.length; m++) {
      values[m] =
          predictions.get(m).means()[0]
              + predictions.get(m).deviations()[0] * scenario[parameters + m];
    }
    return values;
  }
}
