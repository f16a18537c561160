package org.robustmo.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * A design's way through an external simulator that takes 1 ms a call, with and without a journal.
 */
public class JournalCost extends ScratchStudy {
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

  /** Writes the study and its model. */
  @Setup
  public void start() throws IOException {
    open(
        MODEL,
        """
            problems:
              - {command: [python3, model.py], journal: %s, retries: %d, uncertain: [{name: u, distribution: "uniform(0, 1)"}],
                 variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}], objectives: [{name: f}, {name: g}], scenarios: {sobol: 32}}
            """
            .formatted(work.startsWith("true"), work.endsWith("in-turn") ? 1 : 0));
  }
}
