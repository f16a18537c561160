package org.robustmo.problem;

import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.Batch;

/**
 * Adds the last values of each scenario to the first outputs of a simulator.
 *
 * @param own how many of a scenario's values come before the errors
 */
record OutputErrors<D>(Batch<D> inner, int own) implements Batch<D> {
  @Override
  public void run(Calls<D> calls, int from, Answers answers) throws Failure {
    inner.run(
        calls,
        from,
        new Answers() {
          @Override
          public void accept(int call, double @Nullable [] values) throws Failure {
            answers.accept(call, values == null ? null : disturbed(values, calls.scenario(call)));
          }

          @Override
          public void keepAhead(int call, double @Nullable [] values) {
            answers.keepAhead(
                call, values == null ? null : disturbed(values, calls.scenario(call)));
          }

          @Override
          public void doubt(int call) {
            answers.doubt(call);
          }

          @Override
          public void called(int count) {
            answers.called(count);
          }

          @Override
          public boolean survivesFailures() {
            return answers.survivesFailures();
          }
        });
  }

  @Override
  public boolean sharesScenarios() {
    return inner.sharesScenarios();
  }

  /** A copy, since a simulator may keep what it returns. Too few values are refused further on. */
  private double[] disturbed(double[] values, double[] scenario) {
    double[] sums = values.clone();
    for (int m = 0; m < Math.min(sums.length, scenario.length - own); m++) {
      sums[m] += scenario[own + m];
    }
    return sums;
  }
}
