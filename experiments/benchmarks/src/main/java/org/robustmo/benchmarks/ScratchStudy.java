package org.robustmo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;

/** A study of one external model, in a temporary folder that also holds any journal. */
final class ScratchStudy {
  private Path folder = Path.of("");
  private OpenModels models = OpenModels.withoutJournals();
  private @Nullable UncertainProblem<?> open;
  private long seed;

  /** The study's text must call the model's file {@code model.py}. */
  void open(String model, String text) throws IOException {
    folder = Files.createTempDirectory("benchmark");
    Files.writeString(folder.resolve("model.py"), model);
    StudySpec study =
        Studies.read(Files.writeString(folder.resolve("study.yaml"), text), Notes.NONE);
    models = OpenModels.in(folder, study, false, Notes.LOG);
    open = models.problem(study.problem(null));
  }

  Outcomes simulateNewDesign() {
    return simulate(Objects.requireNonNull(open));
  }

  private <D> Outcomes simulate(UncertainProblem<D> problem) {
    return problem.simulate(problem.space().sample(seed++));
  }

  void close() throws IOException {
    models.close();
    ResultsLayout.deleteTree(folder);
  }
}
