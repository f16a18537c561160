package org.robustmo.search.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.robustmo.internal.text.Choices;

/** The sequential methods, by the names that studies give them. */
public enum Kind {
  STR_HVI_UCB("STR-HVI-UCB"),
  MARS("MARS"),
  NPAREGO("NParEGO"),
  NEHVI("NEHVI"),
  PFES("PFES"),
  JES_LB("JES-LB"),
  SOBOL("Sobol"),
  NSGA_II("NSGA-II");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  /** The method with this name, ignoring case and hyphens. NSGA-II is left to the frameworks. */
  public static Optional<Kind> named(String name) {
    return Arrays.stream(values())
        .filter(kind -> kind != NSGA_II && Choices.areAlike(kind.label, name))
        .findFirst();
  }

  /** The names that {@link #named} knows. */
  public static List<String> names() {
    return Arrays.stream(values()).filter(kind -> kind != NSGA_II).map(Kind::toString).toList();
  }

  /** Whether it fits a model. */
  boolean isModelled() {
    return this != SOBOL && this != NSGA_II;
  }

  /** Whether it takes account of the robustness. The others ignore the uncertainty. */
  public boolean judgesRisk() {
    return this == STR_HVI_UCB || this == MARS;
  }

  @Override
  public String toString() {
    return label;
  }
}
