package org.robustmo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;

/** Times a study of one external model, in a temporary folder that also holds any journal. */
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public abstract class ScratchStudy extends Timed {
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

  /** Simulates a new design in all the scenarios. */
  @Benchmark
  public Outcomes simulate() {
    return simulateNew(Objects.requireNonNull(open));
  }

  private <D> Outcomes simulateNew(UncertainProblem<D> problem) {
    return problem.simulate(problem.space().sample(seed++));
  }

  /** Ends the model's process, and removes the files. */
  @TearDown
  public void stop() throws IOException {
    models.close();
    ResultsLayout.deleteTree(folder);
  }
}
