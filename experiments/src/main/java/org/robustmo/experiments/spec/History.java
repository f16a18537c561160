package org.robustmo.experiments.spec;

import java.util.List;
import java.util.stream.Stream;
import org.robustmo.experiments.key.FileCopy;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.internal.sequential.ExperimentColumns;

/** A problem's table of earlier simulations, such as the command {@code history} prints. */
record History(FileCopy copy, Observations observations) {
  static History read(
      Yaml value, String name, UncertainProblem<?> problem, InputFiles files, Notes notes) {
    TableFile table = files.table(value);
    ExperimentColumns columns = ExperimentColumns.of(problem);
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
}
