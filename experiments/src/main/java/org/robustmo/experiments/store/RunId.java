package org.robustmo.experiments.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.study.RunSettings;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;

/** One run of a study. */
public record RunId(StudyProblem problem, StudyAlgorithm algorithm, int seed) {
  /** Every run of the study: by problem, then algorithm, then seed. */
  public static List<RunId> allOf(Study study) {
    List<RunId> runs = new ArrayList<>();
    for (StudyProblem problem : study.problems()) {
      for (StudyAlgorithm algorithm : study.algorithms()) {
        IntStream.rangeClosed(1, study.seeds())
            .forEach(seed -> runs.add(new RunId(problem, algorithm, seed)));
      }
    }
    return runs;
  }

  /** All that decides its result. */
  public RunSettings settings(Study study) {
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
