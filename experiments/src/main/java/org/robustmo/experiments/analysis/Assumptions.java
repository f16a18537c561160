package org.robustmo.experiments.analysis;

import java.util.stream.Collectors;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Scale;

/** States the scale on which scores were worked out. */
public final class Assumptions {
  private Assumptions() {}

  /** Lines that give the objectives with their senses, the reference and the ideal. */
  public static String of(Scale scale) {
    String objectives =
        scale.objectives().stream()
            .map(
                objective ->
                    objective.name() + (objective.maximised() ? " (maximised)" : " (minimised)"))
            .collect(Collectors.joining(", "));
    return "Objectives: "
        + AlignedTable.printable(objectives)
        + "\n"
        + "Reference:  "
        + Numbers.rounded(scale.reference())
        + "\n"
        + "Ideal:      "
        + Numbers.rounded(scale.ideal())
        + (scale.isScaled() ? "" : ", scaling off")
        + "\n";
  }
}
