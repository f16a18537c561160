package org.robustmo.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robustmo.experiments.cli.Main;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.search.internal.OwnAlgorithm;
import org.robustmo.search.internal.Pacing;

/** Measures how busy each algorithm keeps 32 workers whose calls take from 0.05 to 2 seconds. */
public final class BusyWorkers {
  private static final int WORKERS = 32;
  private static final int SIMULATIONS = 3840;

  /** Stands for the command, in place of an algorithm. */
  private static final String OPTIMISE = "optimise";

  /**
   * The logarithm of a call's time is uniform. Each call is noted with its inputs, its start and
   * its end.
   */
  private static final String MODEL =
      """
      import sys, time
      with open("calls.log", "a", buffering=1) as log:
          for line in sys.stdin:
              x, y, u = map(float, line.split())
              start = time.time()
              time.sleep(0.05 * 40 ** ((u * 997 + x * 991) % 1))
              log.write(f"{x},{y},{u},{start},{time.time()}\\n")
              print(x + y * u, 1 - x + y, flush=True)
      """;

  private static final String STUDY =
      """
      problems:
        - command: [python3, model.py]
          variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
          uncertain: [{name: u, distribution: "uniform(0, 1)"}]
          objectives: [{name: a}, {name: b}]
          scenarios: {sobol: 16}
          reference: [3, 3]
          ideal: [0, 0]
          workers: %d
          requirements: {satisfy: a<=0.6, at-least: 0.99, sort: b}
      framework: %s
      algorithms: [%s]
      indicators: [hv]
      population: 20
      simulations: %d
      snapshots: false
      seeds: 1
      """;

  private record Case(String algorithm, String framework, int simulations) {
    @Override
    public String toString() {
      return algorithm + " in " + framework;
    }
  }

  private record Call(List<Double> inputs, double start, double end) {}

  private BusyWorkers() {}

  /** Takes a pattern, if only some of the cases are wanted. */
  public static void main(String[] args) throws IOException {
    List<Case> cases =
        new ArrayList<>(
            List.of(
                new Case("NSGAII", "moea", SIMULATIONS),
                new Case("NSGAII", "jmetal", SIMULATIONS)));
    for (OwnAlgorithm own : OwnAlgorithm.ALL) {
      cases.add(
          new Case(
              own.name(),
              "moea",
              own.pacing() == Pacing.EXPERIMENTS ? Surrogate.MOST_ROWS : SIMULATIONS));
    }
    cases.addAll(
        List.of(new Case(OPTIMISE, "moea", 1000), new Case(OPTIMISE, "moea", SIMULATIONS)));
    Pattern wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    Markdown.header(
        List.of("Search", "Its calls", "Busy in the search, in percent", "In the whole command"));
    for (Case each : cases) {
      if (wanted.matcher(each.toString()).find()) {
        measure(each);
      }
    }
  }

  private static void measure(Case search) throws IOException {
    boolean optimises = search.algorithm().equals(OPTIMISE);
    Inputs inputs = Inputs.create();
    try {
      inputs.write("model.py", MODEL);
      String study =
          inputs.write(
              "study.yaml",
              STUDY.formatted(
                  WORKERS,
                  search.framework(),
                  optimises ? "NSGAII" : search.algorithm(),
                  search.simulations()));
      String results = inputs.emptyResults();
      if (optimises) {
        execute(OPTIMISE, study, "--out=" + results, "--budget=" + search.simulations());
      } else {
        execute("run", study, "--out=" + results);
      }
      List<Call> all =
          Files.readAllLines(Path.of(study).resolveSibling("calls.log")).stream()
              .map(line -> numbers(line, 0, 5))
              .map(row -> new Call(row.subList(0, 3), row.get(3), row.get(4)))
              .toList();
      Set<List<Double>> searched =
          execute("history", results)
              .lines()
              .filter(line -> line.startsWith("search,") || line.startsWith("holdout,"))
              .map(line -> numbers(line, 3, 3))
              .collect(Collectors.toCollection(HashSet::new));
      // A check may repeat one of the search's calls later.
      List<Call> own = all.stream().filter(call -> searched.remove(call.inputs())).toList();
      Markdown.row(List.of(search.toString(), Integer.toString(own.size()), busy(own), busy(all)));
    } finally {
      inputs.delete();
    }
  }

  private static String execute(String... arguments) {
    var output = new StringWriter();
    var errors = new StringWriter();
    if (Main.execute(new PrintWriter(output), new PrintWriter(errors), arguments) != 0) {
      throw new IllegalStateException(errors.toString());
    }
    return output.toString();
  }

  private static List<Double> numbers(String line, int first, int count) {
    return Stream.of(line.split(",", -1)).skip(first).limit(count).map(Double::valueOf).toList();
  }

  /** From the start of the first of these calls to the end of the last. */
  private static String busy(List<Call> calls) {
    double first = calls.stream().mapToDouble(Call::start).min().orElseThrow();
    double last = calls.stream().mapToDouble(Call::end).max().orElseThrow();
    double seconds = calls.stream().mapToDouble(call -> call.end() - call.start()).sum();
    return Markdown.digits(100 * seconds / WORKERS / (last - first), 2);
  }
}
