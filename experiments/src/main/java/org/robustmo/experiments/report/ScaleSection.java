package org.robustmo.experiments.report;

import java.util.List;
import java.util.stream.Collectors;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Scale;

/** The scale on which scores were worked out: the objectives, the reference and the ideal. */
public final class ScaleSection {
  private ScaleSection() {}

  /** For the terminal. */
  public static Block lines(Scale scale) {
    String objectives =
        scale.objectives().stream()
            .map(each -> each.name() + (each.maximised() ? " (maximised)" : " (minimised)"))
            .collect(Collectors.joining(", "));
    String ideal = Numbers.rounded(scale.ideal()) + (scale.isScaled() ? "" : ", scaling off");
    return Block.lines(
        List.of(
            "Objectives: " + objectives,
            "Reference:  " + Numbers.rounded(scale.reference()),
            "Ideal:      " + ideal));
  }

  static Block table(Scale scale) {
    return new Block.Table(
        "Objectives. The reference is the worst point that counts"
            + (scale.isScaled() ? ", and the ideal sets the scale" : ". Scaling is off"),
        DataTable.ofPositions(scale.objectives().size())
            .text("Objective", m -> scale.objectives().get(m).name())
            .text("Better", m -> Phrases.better(scale.objectives().get(m).maximised()))
            .number("Reference", m -> scale.reference()[m])
            .number("Ideal", m -> scale.ideal()[m]));
  }
}
