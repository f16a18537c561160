package org.robustmo.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * One design in 1,000 scenarios, through the line protocol and as a vectorised function, with the
 * default journal.
 */
public class PythonModel extends ScratchStudy {
  /**
   * A lake's phosphorus over 100 years: once with NumPy's functions, and once in bare arithmetic.
   */
  private static final String MODEL =
      """
      import sys
      import numpy as np

      def numpy(limit, gain, b, q):
          level = benefit = 0.0
          for year in range(100):
              release = np.minimum(limit, 0.1 * np.exp(-gain * level))
              power = np.power(level, q)
              level = (1 - b) * level + power / (1 + power) + release
              benefit = benefit + release * 0.98 ** year
          return {"level": level, "benefit": benefit}

      def arithmetic(limit, gain, b, q):
          level = benefit = 0.0
          for year in range(100):
              release = limit / (1 + gain * level)
              power = level ** q
              level = (1 - b) * level + power / (1 + power) + release
              benefit = benefit + release * 0.98 ** year
          return {"level": level, "benefit": benefit}

      if __name__ == "__main__":
          function = globals()[sys.argv[1]]
          for line in sys.stdin:
              print(*function(*map(float, line.split())).values(), flush=True)
      """;

  /** The model, and how it is called. */
  @Param({"numpy lines", "numpy vectorised", "arithmetic lines", "arithmetic vectorised"})
  public String work = "";

  /** Writes the model and its study. */
  @Setup
  public void start() throws IOException {
    String function = work.replaceFirst(" .*", "");
    String python = System.getenv().getOrDefault("PYTHON", "python3");
    open(
        MODEL,
        """
        problems:
          - {%s, variables: [{name: limit, min: 0.01, max: 0.1}, {name: gain, min: 0, max: 5}],
             uncertain: [{name: b, distribution: "uniform(0.1, 0.45)"}, {name: q, distribution: "uniform(2, 4.5)"}],
             objectives: [{name: level}, {name: benefit, sense: max}], scenarios: {sobol: 1000}}
        """
            .formatted(
                work.endsWith("lines")
                    ? "command: [%s, model.py, %s]".formatted(python, function)
                    : "python: 'model.py:%s', vectorised: true, interpreter: %s"
                        .formatted(function, python)));
  }
}
