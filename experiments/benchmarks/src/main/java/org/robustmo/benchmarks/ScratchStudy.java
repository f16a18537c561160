package org.robustmo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.framework.registry.Frameworks;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.study.Study;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;

/** A study of one external model, in a temporary folder that also holds any journal. */
final class ScratchStudy {
  private Path folder = Path.of("");
  private @Nullable Study study;
  private long seed;

  /** The study's text must call the model's file {@code model.py}. */
  void open(String model, String text) throws IOException {
    folder = Files.createTempDirectory("benchmark");
    Files.writeString(folder.resolve("model.py"), model);
    study = Frameworks.readStudy(Files.writeString(folder.resolve("study.yaml"), text), Notes.NONE);
    study.problem(null).journal().ifPresent(journal -> journal.keepIn(folder, false, Notes.LOG));
  }

  Outcomes simulateNewDesign() {
    return simulate(Objects.requireNonNull(study).problem(null).problem());
  }

  private <D> Outcomes simulate(UncertainProblem<D> problem) {
    return problem.simulate(problem.space().sample(seed++));
  }

  void close() throws IOException {
    Objects.requireNonNull(study).close();
    ResultsLayout.deleteTree(folder);
  }
}
