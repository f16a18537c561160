package org.robustmo.benchmarks;

import java.util.concurrent.ForkJoinPool;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/** The hypervolume from outcomes, through the public API, in a heap of 256 MB. */
@Fork(value = 2, jvmArgsAppend = "-Xmx256m")
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class Scoring extends Timed {
  /** The workload, the risk and the number of threads. */
  @Param({
    "rocket cvar 1",
    "rocket cvar 2",
    "rocket var 1",
    "200x1000x4096 cvar 1",
    "2000x1000x4096 cvar 1",
    "200x10000x4096 cvar 1",
    "200x1000x40960 cvar 1"
  })
  public String work;

  private Workload workload;
  private Scorer scorer;

  /** Simulates the designs. */
  @Setup
  public void prepare() {
    String[] parts = work.split(" ", -1);
    int threads = Integer.parseInt(parts[2]);
    workload = Workload.named(parts[0]);
    scorer =
        scorer(workload, parts[1])
            .withExecutor(threads == 1 ? Runnable::run : new ForkJoinPool(threads - 1));
  }

  static Scorer scorer(Workload workload, String risk) {
    return Scorer.of(
            workload.scale(),
            Robustness.str(Risk.parse(risk + (risk.endsWith("var") ? "(0.9)" : "(0.1)"))))
        .withDirections(workload.directions());
  }

  /** All the work but drawing the directions, which the baseline is given too. */
  @Benchmark
  public double robustmo() {
    return scorer.score(Indicator.hypervolume(), workload.designs()).value();
  }
}
