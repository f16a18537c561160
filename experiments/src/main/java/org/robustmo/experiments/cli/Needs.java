package org.robustmo.experiments.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.decision.Condition;
import org.robustmo.experiments.study.StudyProblem;

/**
 * What a command's own options need of its table.
 *
 * @param weightNames columns of alternative weights
 * @param outputs results that need not be objectives
 * @param parameters the columns of uncertain parameters that are named
 * @param design the name of a design that must be there
 * @param explains whether it explains one design. It then needs no others and no scale, but all of
 *     that one's results and parameters
 */
record Needs(
    List<String> weightNames,
    List<String> outputs,
    List<String> parameters,
    Optional<String> design,
    boolean explains) {
  static final Needs NOTHING = ofWeights(List.of());

  static Needs ofWeights(List<String> names) {
    return new Needs(names, List.of(), List.of(), Optional.empty(), false);
  }

  /** The results that the value of {@code --satisfy} names. */
  static List<String> subjectsOf(@Nullable String satisfy) {
    return satisfy == null
        ? List.of()
        : Condition.parseAll(satisfy).stream().map(Condition::subject).toList();
  }

  /** The outputs to keep of a study's problem, whose requirements may stand in for the options. */
  List<String> outputsOf(StudyProblem problem) {
    return Stream.of(
            outputs,
            explains ? problem.model().outputs() : List.<String>of(),
            problem.requirement().stream()
                .flatMap(each -> each.conditions().stream())
                .map(Condition::subject)
                .toList())
        .flatMap(List::stream)
        .toList();
  }
}
