package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Requirement;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.value.Robustness;

/**
 * The columns and the design that a command's own options ask of its input.
 *
 * @param weightNames columns of alternative weights
 * @param outputs results that need not be objectives
 * @param parameters the columns that --parameters names
 * @param design the name of a design that must be there
 * @param explains whether it explains one design. It then needs no others and no scale, but all of
 *     that one's results and parameters
 */
record InputRequest(
    List<String> weightNames,
    List<String> outputs,
    List<String> parameters,
    Optional<String> design,
    boolean explains) {
  static final InputRequest NOTHING = ofWeights(List.of());

  static InputRequest ofWeights(List<String> names) {
    return new InputRequest(names, List.of(), List.of(), Optional.empty(), false);
  }

  /** The results that the value of {@code --satisfy} names. */
  static List<String> subjectsOf(@Nullable String satisfy) {
    return satisfy == null
        ? List.of()
        : Condition.parseAll(satisfy).stream().map(Condition::subject).toList();
  }

  /** The outputs to keep of a study's problem, including those that its requirements name. */
  List<String> outputsOf(ProblemSpec problem) {
    List<String> all = new ArrayList<>(outputs);
    if (explains) {
      all.addAll(problem.model().outputs());
    }
    List<Condition> required = problem.requirement().map(Requirement::conditions).orElse(List.of());
    required.forEach(condition -> all.add(condition.subject()));
    return all;
  }

  /** The columns of alternative weights that the command or this robustness names. */
  List<String> weightsUnder(Robustness robustness) {
    return Stream.concat(robustness.weightNames().stream(), weightNames.stream())
        .distinct()
        .toList();
  }
}
