package org.robustmo.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.robustmo.experiments.cli.Main;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.search.internal.OwnAlgorithm;
import org.robustmo.search.internal.Pacing;

/** Measures how busy each algorithm keeps 32 workers whose calls take from 0.05 to 2 seconds. */
public final class BusyWorkers {
  private static final int WORKERS = 32;
  private static final int SIMULATIONS = 3840;

  /** The logarithm of a call's time is uniform. Each call is noted with its start and its end. */
  private static final String MODEL =
      """
      import sys, time
      with open("calls.log", "a", buffering=1) as log:
          for line in sys.stdin:
              x, y, u = map(float, line.split())
              start = time.time()
              time.sleep(0.05 * 40 ** ((u * 997 + x * 991) % 1))
              log.write(f"{start} {time.time()}\\n")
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
    Pattern wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    Markdown.header(List.of("Search", "Calls", "Seconds", "Busy, in percent"));
    for (Case each : cases) {
      if (wanted.matcher(each.toString()).find()) {
        measure(each);
      }
    }
  }

  /**
   * The time runs from the command's first call to its last, so it takes in the checks and the
   * scoring.
   */
  private static void measure(Case search) throws IOException {
    Inputs inputs = Inputs.create();
    try {
      inputs.write("model.py", MODEL);
      String study =
          inputs.write(
              "study.yaml",
              STUDY.formatted(
                  WORKERS, search.framework(), search.algorithm(), search.simulations()));
      var errors = new StringWriter();
      if (Main.execute(
              new PrintWriter(Writer.nullWriter()),
              new PrintWriter(errors),
              "run",
              study,
              "--out=" + inputs.emptyResults())
          != 0) {
        throw new IllegalStateException(errors.toString());
      }
      List<String> calls = Files.readAllLines(Path.of(study).resolveSibling("calls.log"));
      double busy = 0;
      double first = Double.POSITIVE_INFINITY;
      double last = 0;
      for (String call : calls) {
        double start = Double.parseDouble(call.substring(0, call.indexOf(' ')));
        double end = Double.parseDouble(call.substring(call.indexOf(' ')));
        busy += end - start;
        first = Math.min(first, start);
        last = Math.max(last, end);
      }
      Markdown.row(
          List.of(
              search.toString(),
              Integer.toString(calls.size()),
              Markdown.digits(last - first, 3),
              Markdown.digits(100 * busy / WORKERS / (last - first), 2)));
    } finally {
      inputs.delete();
    }
  }
}
