package org.robustmo.experiments.framework;

import java.util.List;
import java.util.stream.Stream;
import org.robustmo.internal.text.Choices;
import org.robustmo.search.internal.sequential.Kind;

/** A framework's algorithms by name, ignoring case and punctuation: NSGA-II is NSGAII. */
public record AlgorithmNames(List<String> all) {
  /** RobustMO's own algorithms, which every framework has, and then these. */
  public static AlgorithmNames oursAnd(List<String> stock) {
    return new AlgorithmNames(
        Stream.of(List.of("RobustEMOA"), Kind.names(), stock).flatMap(List::stream).toList());
  }

  public String find(String name) {
    return all.stream()
        .filter(known -> letters(known).equalsIgnoreCase(letters(name)))
        .findFirst()
        .orElseThrow(() -> Choices.unknown("algorithm", name, all));
  }

  private static String letters(String name) {
    return name.replaceAll("[-/_ ]", "");
  }
}
