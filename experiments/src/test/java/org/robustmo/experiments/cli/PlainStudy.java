package org.robustmo.experiments.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small study of a model with the variables x and y, the parameter u, and the objectives a and b.
 */
final class PlainStudy {
  /** Python that serves a function f over the line protocol. */
  static final String SERVES_LINES =
      """
      import sys
      for line in sys.stdin:
          print(*f(*map(float, line.split())), flush=True)
      """;

  private PlainStudy() {}

  /** With keys of the problem, which may replace its scenarios and its scale. */
  static String of(String keys) {
    return """
        problems:
          - {name: p, %s, variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}],
             uncertain: [{name: u, distribution: "uniform(0, 1)"}], objectives: [{name: a}, {name: b}]%s%s}
        algorithms: [NSGAII]
        indicators: hv
        population: 6
        evaluations: 18
        seeds: 1
        """
        .formatted(
            keys.replace("PYTHON", Python.plain()),
            keys.contains("scenarios:") ? "" : ", scenarios: {sobol: 4}",
            keys.contains("scaling:") ? "" : ", reference: [9, 9], ideal: [0, 0]");
  }

  /** A Python function in m.py. */
  static String ofFunction(String... keys) {
    String interpreter =
        String.join("", keys).contains("vectorised") ? Python.withNumpy() : Python.plain();
    return of(
        Stream.concat(Stream.of("python: 'm.py:f', interpreter: " + interpreter), Stream.of(keys))
            .collect(Collectors.joining(", ")));
  }
}
