package org.robustmo.value.internal;

import org.robustmo.InvalidInputException;
import org.robustmo.value.Robustness;

/** The refusal of algorithms that cannot search for sets. */
public final class SetSearch {
  private SetSearch() {}

  /**
   * Refuses a robustness that values sets.
   *
   * @param algorithm judges each design alone
   * @param stating how the user would state another robustness, with %s in its place
   */
  public static void refuse(Robustness robustness, String algorithm, String stating) {
    if (robustness.valuesSets()) {
      String remedy = stating.replace("%s", Robustness.str(robustness.risks().get(0)).toString());
      String fault =
          "%s values whole sets, but %s judges each design alone. Use RobustEMOA or RacingEMOA, or write %s";
      throw new InvalidInputException(fault.formatted(robustness, algorithm, remedy));
    }
  }

  /** Refuses it for a program, which would set it on the problem. */
  public static void refuse(Robustness robustness, String algorithm) {
    refuse(robustness, algorithm, "%s as the robustness of the problem that it searches");
  }
}
