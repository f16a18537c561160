package org.robustmo.experiments.consistency;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.journal.Call;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.UncertainProblem;

/**
 * Two responses to one request, which differ in an output.
 *
 * @param later may have failed, and then the output means nothing
 */
record Difference(Call earlier, Call later, int output) {
  /**
   * A difference is numerical error if it is below this share of the output's range, or the next of
   * its size.
   */
  private static final double OF_RANGE = 1e-3;

  private static final double OF_SIZE = 1e-6;

  /**
   * The differences beyond a relative tolerance. An earlier output that is NaN is not known.
   *
   * @param others say how large each output usually is, since one that is near 0 has the error of
   *     the larger numbers that it came from
   */
  static List<Difference> between(Call earlier, Call later, double tolerance, List<Call> others) {
    if (later.hasFailed()) {
      return List.of(new Difference(earlier, later, 0));
    }
    return IntStream.range(0, earlier.outputs().length)
        .mapToObj(m -> new Difference(earlier, later, m))
        .filter(each -> each.share(others) > tolerance)
        .toList();
  }

  double size() {
    return Math.abs(earlier.outputs()[output] - later.outputs()[output]);
  }

  /** Its size as a share of the output's. */
  double share(List<Call> others) {
    double[] sizes = values(others).map(Math::abs).sorted().toArray();
    double usual = sizes.length == 0 ? 0 : sizes[(sizes.length - 1) / 2];
    return size()
        / Math.max(
            usual,
            Math.max(Math.abs(earlier.outputs()[output]), Math.abs(later.outputs()[output])));
  }

  /** Whether it is no more than a solver's own error, beside these responses. */
  boolean isNegligible(List<Call> others) {
    DoubleSummaryStatistics range = values(others).summaryStatistics();
    return size() <= OF_RANGE * (range.getMax() - range.getMin()) || share(others) <= OF_SIZE;
  }

  private DoubleStream values(List<Call> calls) {
    return calls.stream().mapToDouble(call -> call.outputs()[output]).filter(Double::isFinite);
  }

  /** In words, with the request. */
  String in(UncertainProblem<?> problem) {
    List<String> names =
        Stream.concat(problem.space().names().stream(), problem.uncertainty().names().stream())
            .toList();
    List<String> values =
        Stream.concat(
                earlier.design().values().stream(),
                problem.uncertainty().format(earlier.scenario()).stream())
            .toList();
    String request =
        Excerpt.of(
            IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + " = " + values.get(i))
                .toList());
    String change =
        later.hasFailed()
            ? "it now fails"
            : "'%s' was %s and then %s"
                .formatted(
                    problem.outputs().get(output),
                    Numbers.exact(earlier.outputs()[output]),
                    Numbers.exact(later.outputs()[output]));
    return change + ", at (" + request + ")";
  }
}
