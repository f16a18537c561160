package org.robustmo.experiments.framework;

import java.util.List;
import org.robustmo.internal.Choices;

/** A framework's algorithms by name, ignoring case and punctuation: NSGA-II is NSGAII. */
record AlgorithmNames(List<String> all) {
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
