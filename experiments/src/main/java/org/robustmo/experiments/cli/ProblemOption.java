package org.robustmo.experiments.cli;

import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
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

  ProblemSpec in(StudySpec study) {
    return study.problem(name);
  }
}
