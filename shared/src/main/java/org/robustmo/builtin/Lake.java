package org.robustmo.builtin;

import org.robustmo.builtin.internal.LakeModel;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

/** The {@link LakeModel} as a problem, with the ranges of Quinn, Reed and Keller (2017). */
final class Lake {
  static final String NAME = "lake";

  private static final int MAX_TRACES = 10_000;

  private Lake() {}

  /** The problem that {@code lake} or {@code lake(TRACES)} names. */
  static UncertainProblem<double[]> problem(Term term) {
    int traces = term.arguments().isEmpty() ? LakeModel.DEFAULT_TRACES : term.whole(0);
    Check.between("the number of inflow traces", traces, 1, MAX_TRACES);
    UncertainProblem<double[]> problem =
        UncertainProblem.builder(
                traces == LakeModel.DEFAULT_TRACES ? NAME : Term.print(NAME, traces))
            .variable("c1", -2, 2)
            .variable("r1", 0, 2)
            .variable("w1", 0, 1)
            .variable("c2", -2, 2)
            .variable("r2", 0, 2)
            .variable("w2", 0, 1)
            .uncertain("b", Distribution.uniform(0.1, 0.45), 0.42)
            .uncertain("q", Distribution.uniform(2, 4.5), 2)
            .uncertain("mu", Distribution.uniform(0.01, 0.05), 0.03)
            .uncertain("sigma", Distribution.uniform(0.001, 0.005), Math.sqrt(1e-5))
            .uncertain("delta", Distribution.uniform(0.93, 0.99), 0.98)
            .uncertain("x0", Distribution.uniform(0, 0.3), 0)
            .maximise("benefit")
            .minimise("phosphorus")
            .maximise("inertia")
            .maximise("reliability")
            .threadSafe()
            .boundedInputs()
            .build(new LakeModel(traces)::simulate);
    double[] reference = {0, 12, 0, -0.1};
    Scale scale = Scale.of(problem.objectives(), reference, new double[] {2.6, 0, 1, 1});
    return problem.withScenarios(Sampling.sobol(64)).withScale(scale);
  }
}
