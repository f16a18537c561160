package org.robustmo.experiments.backend;

import static org.robustmo.experiments.key.Affects.OUTCOMES;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.FileCopy;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.spec.Backend;
import org.robustmo.experiments.spec.InputFiles;
import org.robustmo.experiments.spec.ModelReader;
import org.robustmo.experiments.spec.ModelSpec;
import org.robustmo.experiments.spec.ProblemKeys;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.internal.sequential.ExperimentColumns;

/** The key {@code observations}: Gaussian processes that are fitted to a table of experiments. */
public final class ObservationsBackend {
  /** The journal is named after the table's contents, through {@link Fitted#identity}. */
  private static final Key<FileCopy> OBSERVATIONS =
      Key.of("observations", Codec.readByItsUse(), OUTCOMES);

  /** The back end. */
  public static final Backend BACKEND =
      new Backend(
          OBSERVATIONS,
          Keys.union(ProblemKeys.PARTS, Keys.of(OBSERVATIONS, ProblemKeys.WARP)),
          ObservationsBackend::read);

  private record Fitted(UncertainProblem<?> description, Optional<TableFile> observations)
      implements ModelSpec {
    @Override
    public String identity() {
      TableFile file = observations.orElseThrow();
      return Digest.of(file.path())
          + file.sheet()
          + file.decimalMark()
          + (file.wasMisread(description.space().names(), description.outputs()) ? " reread" : "")
          // The processes, unlike any other model, depend on the variables' scales.
          + description.region().variables().stream()
              .filter(variable -> variable.logarithmic() || variable.listed())
              .map(variable -> " scaled " + variable.name())
              .collect(Collectors.joining());
    }
  }

  private ObservationsBackend() {}

  private static ModelSpec read(ModelReader problem) {
    KeyReader keys = problem.keys();
    Optional<TableFile> table = keys.yaml().find(OBSERVATIONS.name()).map(problem.files()::table);
    String name =
        problem.baseName(
            table.map(file -> InputFiles.stem(file.path().toString())).orElse("experiments"));
    List<String> outputs = problem.outputs();
    ModelReader.Described parts =
        problem.describeWithNumbers(
            name,
            column ->
                outputs.stream().noneMatch(output -> column.equalsIgnoreCase(output + "_draw")));
    UncertainProblem<double[]> described = parts.withoutSimulator();
    if (problem.options().describesOnly()) {
      keys.ignore(OBSERVATIONS);
      keys.ignore(ProblemKeys.WARP);
      return new Fitted(described, table);
    }
    keys.put(
        OBSERVATIONS,
        problem
            .files()
            .keep(
                table.orElseThrow(),
                problem.name(name),
                OBSERVATIONS.name(),
                described.space().names(),
                outputs));
    var columns =
        new ExperimentColumns(
            described.region().variables(), described.uncertainty(), List.of(), outputs);
    List<String> names =
        Stream.of(described.space().names(), described.uncertainty().names(), outputs)
            .flatMap(List::stream)
            .toList();
    boolean warps = problem.warps(name);
    Supplier<Observations> observed =
        () -> {
          List<double[]> rows = table.orElseThrow().read(problem.options().notes(), columns::read);
          Observations all = Observations.of(names, rows.toArray(double[][]::new));
          return warps ? all : all.withoutWarp();
        };
    return new Fitted(keys.at(OBSERVATIONS, () -> parts.builder().fit(observed.get())), table);
  }
}
