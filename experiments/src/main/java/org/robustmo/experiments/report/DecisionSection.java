package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import org.robustmo.experiments.analysis.Decision;

/** A study's decision, as its report shows it. */
final class DecisionSection {
  private DecisionSection() {}

  /**
   * The recommended design, where it fails and what it cost; nothing unless the problem has
   * requirements.
   */
  static List<Block> opening(Decision decision) {
    if (decision.sentences().isEmpty()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>();
    decision.sentences().forEach(sentence -> blocks.add(new Block.Text(sentence)));
    String title =
        decision.recommended().entry().title()
            + " on "
            + decision.recommended().run().id().problem().name();
    blocks.add(
        new Block.Row(
            List.of(
                Sheets.of("The variables of " + title, decision.variables()),
                Sheets.rounded("The risks of " + title, "", decision.risks(), Decision.DIGITS))));
    blocks.addAll(
        decision.prices().isEmpty()
            ? List.of(new Block.Note(decision.caveat()))
            : prices(decision));
    return blocks;
  }

  /** The price of robustness as numbers, if there is a nominal search. */
  static List<Block> prices(Decision decision) {
    return decision.prices().isEmpty()
        ? List.of()
        : List.of(
            new Block.Text(decision.comparison()),
            Sheets.rounded(
                "What is lost in the nominal scenario, and gained in the risk",
                "",
                decision.prices(),
                Decision.DIGITS),
            new Block.Note(decision.caveat()));
  }
}
