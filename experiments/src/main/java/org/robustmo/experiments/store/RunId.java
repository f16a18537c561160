package org.robustmo.experiments.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.RunSettings;
import org.robustmo.experiments.spec.StudySpec;

/** One run of a study. */
public record RunId(ProblemSpec problem, AlgorithmSpec algorithm, int seed) {
  /** Every run of the study: by problem, then algorithm, then seed. */
  public static List<RunId> allOf(StudySpec study) {
    List<RunId> runs = new ArrayList<>();
    for (ProblemSpec problem : study.problems()) {
      for (AlgorithmSpec algorithm : study.algorithms()) {
        IntStream.rangeClosed(1, study.seeds())
            .forEach(seed -> runs.add(new RunId(problem, algorithm, seed)));
      }
    }
    return runs;
  }

  /** All that decides its result. */
  public RunSettings settings(StudySpec study) {
    return RunSettings.of(study, problem, algorithm, seed);
  }

  @Override
  public String toString() {
    return algorithm.label() + " on " + problem.name() + ", seed " + seed;
  }

  /** Its folder in a results folder. */
  public Path folderIn(Path root) {
    return ResultsLayout.folderOf(root, problem.name(), algorithm.label(), seed);
  }
}
