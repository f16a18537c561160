package org.robustmo.experiments.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Requirement;
import org.robustmo.decision.ScenarioBasis;
import org.robustmo.experiments.analysis.Explainer;
import org.robustmo.experiments.report.Findings;

/**
 * What is needed to show, verify and explain a table's designs, beside their outcomes.
 *
 * @param variables their names, or nothing if the table holds only outcomes
 * @param origin lines that say how the outcomes were obtained or weighted
 * @param explainer is there if the uncertain parameters are known
 * @param requirement the study's, if it has one
 * @param basis whether the scenarios are a sample, and whether a search was fitted to them
 * @param caveat says what intervals mean in these scenarios
 */
record DecisionContext(
    List<String> variables,
    List<String> origin,
    Optional<Explainer> explainer,
    Optional<Requirement> requirement,
    ScenarioBasis basis,
    String caveat) {
  /** For scenarios that the user has listed. */
  DecisionContext(List<String> variables, List<String> origin, Optional<Explainer> explainer) {
    this(
        variables,
        origin,
        explainer,
        Optional.empty(),
        ScenarioBasis.allCases(),
        Findings.caveat());
  }

  /** The conditions of {@code --satisfy} or, without it, those of the study. */
  List<Condition> conditions(@Nullable String stated) {
    return stated != null
        ? Condition.parseAll(stated)
        : requirement.map(Requirement::conditions).orElse(List.of());
  }
}
