package org.robustmo.experiments.cli;

import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import picocli.CommandLine.Option;

/** The {@code --problem} option. */
final class ProblemOption {
  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "Which of the study's problems, if it has several.")
  private @Nullable String name;

  boolean isStated() {
    return name != null;
  }

  StudyProblem in(Study study) {
    return study.problem(name);
  }
}
