package org.robustmo.experiments.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.decision.Requirement;
import org.robustmo.experiments.key.FileCopy;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.internal.sequential.ExperimentColumns;

/** A problem's table of earlier simulations, such as the command {@code history} prints. */
record History(FileCopy copy, Observations observations) {
  static History read(
      Yaml value,
      String name,
      UncertainProblem<?> problem,
      Optional<Requirement> requirement,
      InputFiles files,
      Notes notes) {
    TableFile table = files.table(value);
    ExperimentColumns own = ExperimentColumns.of(problem);
    var columns =
        new ExperimentColumns(
            own.variables(), own.parameters(), own.optional(), judgedOutputs(problem, requirement));
    List<String> variables = problem.space().names();
    List<String> names =
        Stream.of(variables, problem.uncertainty().names(), columns.outputs())
            .flatMap(List::stream)
            .toList();
    double[][] rows = table.read(notes, columns::read).toArray(double[][]::new);
    return new History(
        files.keep(table, name, ProblemKeys.HISTORY.name(), variables, columns.outputs()),
        Observations.of(names, rows));
  }

  static List<String> judgedOutputs(
      UncertainProblem<?> problem, Optional<Requirement> requirement) {
    Stream<String> required =
        requirement.stream()
            .flatMap(each -> each.conditions().stream())
            .map(
                each ->
                    problem
                        .outputs()
                        .get(Choices.position("output", each.subject(), problem.outputs())));
    return Stream.concat(ExperimentColumns.of(problem).outputs().stream(), required)
        .distinct()
        .toList();
  }
}
