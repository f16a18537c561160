package org.robustmo.experiments.framework;

import java.util.List;
import java.util.stream.Stream;
import org.robustmo.internal.Choices;
import org.robustmo.sequential.internal.Kind;

/** A framework's algorithms by name, ignoring case and punctuation: NSGA-II is NSGAII. */
record AlgorithmNames(List<String> all) {
  /** RobustMO's own algorithms, which every framework has, and then these. */
  static AlgorithmNames oursAnd(List<String> stock) {
    return new AlgorithmNames(
        Stream.of(List.of("RobustEMOA"), Kind.names(), stock).flatMap(List::stream).toList());
  }

  String find(String name) {
    return all.stream()
        .filter(known -> letters(known).equalsIgnoreCase(letters(name)))
        .findFirst()
        .orElseThrow(() -> Choices.unknown("algorithm", name, all));
  }

  private static String letters(String name) {
    return name.replaceAll("[-/_ ]", "");
  }
}
