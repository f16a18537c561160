package org.robustmo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.robustmo.experiments.framework.registry.Frameworks;
import org.robustmo.experiments.store.ResultsLayout;
import org.robustmo.experiments.study.Study;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;

/**
 * A design's way through an external simulator that takes 1 ms a call, with and without a journal.
 */
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class JournalCost extends Timed {
  private static final String MODEL =
      """
      import sys, time
      for line in sys.stdin:
          end = time.perf_counter() + 0.001
          x, y, u = map(float, line.split())
          while time.perf_counter() < end:
              pass
          print(x + u, y - u, flush=True)
      """;

  /**
   * Whether there is a journal, and whether each line waits for the answer before it, as it does
   * with retries.
   */
  @Param({"false together", "true together", "false in-turn", "true in-turn"})
  public String work = "";

  private Path folder = Path.of("");
  private @Nullable Study study;
  private long seed;

  /** Writes the study and its model. */
  @Setup
  public void start() throws IOException {
    folder = Files.createTempDirectory("journal");
    Files.writeString(folder.resolve("model.py"), MODEL);
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            problems:
              - {command: [python3, model.py], journal: %s, retries: %d, uncertain: [{name: u, distribution: "uniform(0, 1)"}],
                 variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}], objectives: [{name: f}, {name: g}], scenarios: {sobol: 32}}
            """
                .formatted(work.startsWith("true"), work.endsWith("in-turn") ? 1 : 0));
    study = Frameworks.readStudy(file, Notes.NONE);
    study.problem(null).journal().ifPresent(journal -> journal.keepIn(folder, false, Notes.LOG));
  }

  /** One new design in 32 scenarios. */
  @Benchmark
  public Outcomes simulate() {
    return simulate(Objects.requireNonNull(study).problem(null).problem());
  }

  private <D> Outcomes simulate(UncertainProblem<D> problem) {
    return problem.simulate(problem.space().sample(seed++));
  }

  /** Ends the model, and removes the files. */
  @TearDown
  public void stop() throws IOException {
    Objects.requireNonNull(study).close();
    ResultsLayout.deleteTree(folder);
  }
}
