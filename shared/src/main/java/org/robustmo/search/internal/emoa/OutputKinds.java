package org.robustmo.search.internal.emoa;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Evaluation;
import org.robustmo.problem.UncertainProblem;

/** What a problem's outputs are, in the order of {@link Evaluation#outputs}. */
final class OutputKinds {
  private final Scale scale;
  private final boolean[] constrained;

  OutputKinds(UncertainProblem<?> problem) {
    List<String> limited = problem.constraints().stream().map(Constraint::name).toList();
    List<String> all = problem.outputs();
    int last = limited.stream().mapToInt(all::indexOf).max().orElse(0);
    scale = problem.scale().withScaling(true);
    constrained = new boolean[Math.max(last + 1, problem.objectives().size())];
    limited.forEach(name -> constrained[all.indexOf(name)] = true);
  }

  int count() {
    return constrained.length;
  }

  /** Those among so many values of an output, if it is one for which they matter. */
  PointMasses pointMasses(int output, int count, IntToDoubleFunction values) {
    return constrained[output] ? new PointMasses(count, values) : PointMasses.NONE;
  }

  /**
   * For each output, a size to measure its differences by: an objective's unit of gain, and
   * otherwise the output's range among these designs.
   */
  double[] units(List<double[][]> designs) {
    return Vectors.of(
        count(), k -> k < scale.objectives().size() ? scale.unit(k) : range(designs, k));
  }

  private static double range(List<double[][]> designs, int output) {
    DoubleSummaryStatistics values =
        designs.stream().flatMapToDouble(each -> Arrays.stream(each[output])).summaryStatistics();
    return values.getMax() > values.getMin() ? values.getMax() - values.getMin() : 1;
  }
}
