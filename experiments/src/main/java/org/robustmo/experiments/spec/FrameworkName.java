package org.robustmo.experiments.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.robustmo.internal.text.Choices;

/** The frameworks that can run a study. */
public enum FrameworkName {
  MOEA,
  JMETAL;

  /** Reads {@code moea} or {@code jmetal}, in any case. */
  public static FrameworkName parse(String text) {
    return Arrays.stream(values())
        .filter(framework -> framework.name().equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(() -> Choices.unknown("framework", text, List.of("moea", "jmetal")));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
