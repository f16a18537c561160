package org.robustmo.experiments.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.SegmentFiles;
import org.robustmo.experiments.journal.SegmentFiles.Mark;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.internal.math.Vectors;
import org.robustmo.optimise.Optimiser;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.DesignTypes;

/**
 * What an {@link Optimiser} can learn from: a problem's {@code history}, and a folder's journal.
 */
final class EarlierSimulations {
  private EarlierSimulations() {}

  private static List<SegmentFiles> allIn(Path root, ProblemSpec problem) {
    return SegmentFiles.allIn(problem.journalIn(root).orElseThrow().orLatest().path());
  }

  private static String nameOf(SegmentFiles segment) {
    return String.valueOf(segment.stem().getFileName());
  }

  /** The names of the journal's segments, to which no later command adds. */
  static List<String> segmentsIn(Path root, ProblemSpec problem) {
    return allIn(root, problem).stream().map(EarlierSimulations::nameOf).toList();
  }

  /** Nothing, if there are none or the variables are not numbers. */
  static Optional<Observations> of(Path root, ProblemSpec problem, List<String> segments)
      throws IOException {
    UncertainProblem<?> model = problem.model();
    if (!DesignTypes.areNumbers(model)) {
      return Optional.empty();
    }
    List<String> outputs = problem.judgedOutputs();
    List<double[]> rows = new ArrayList<>();
    problem
        .history()
        .map(
            table ->
                table.rows(
                    model.region().variables(),
                    model.uncertainty(),
                    model.uncertainty().names(),
                    outputs))
        .ifPresent(rows::addAll);
    for (SegmentFiles segment : allIn(root, problem)) {
      if (segments.contains(nameOf(segment))) {
        var unused =
            segment.forEachCall(
                Mark.START, segment.end(), call -> rows.add(rowOf(call, model, outputs)));
      }
    }
    List<String> names =
        Stream.of(model.space().names(), model.uncertainty().names(), outputs)
            .flatMap(List::stream)
            .toList();
    return Optional.of(Observations.of(names, rows.toArray(double[][]::new)))
        .filter(unused -> !rows.isEmpty());
  }

  private static double[] rowOf(Call call, UncertainProblem<?> model, List<String> outputs) {
    return MathArrays.concatenate(
        DesignTypes.forFramework(call.design().values(), model.space()),
        call.scenario(),
        Vectors.of(
            outputs.size(),
            k ->
                call.hasFailed()
                    ? Double.NaN
                    : call.outputs()[model.outputs().indexOf(outputs.get(k))]));
  }
}
