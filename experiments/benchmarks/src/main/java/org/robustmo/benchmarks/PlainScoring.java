package org.robustmo.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.robustmo.indicator.Indicator;
import org.robustmo.outcome.Scale;

/** The whole of each workload in the {@link PlainLoop}. It fails unless RobustMO agrees with it. */
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 20)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class PlainScoring extends Timed {
  /** The workload and the risk. */
  @Param({"rocket cvar", "rocket var", "200x1000x4096 cvar"})
  public String work;

  private Workload workload;
  private String risk;
  private double[][][] gains;
  private double[][] directions;
  private double volume;

  /** Works out the gains, and warms up on a few directions. */
  @Setup
  public void prepare() {
    String[] parts = work.split(" ", -1);
    workload = Workload.named(parts[0]);
    risk = parts[1];
    gains = workload.clampedGains();
    directions = workload.sampledDirections();
    for (int i = 0; i < 200; i++) {
      volume =
          PlainLoop.volume(gains, Arrays.copyOfRange(directions, i, i + 2), risk.equals("cvar"));
    }
  }

  /** The baseline. */
  @Benchmark
  public double plain() {
    volume = PlainLoop.volume(gains, directions, risk.equals("cvar"));
    return volume;
  }

  /** Compares the results. */
  @TearDown
  public void verify() {
    Scale scale = workload.scale();
    double expected = volume * scale.unit(0) * scale.unit(1) * scale.unit(2);
    double actual =
        Scoring.scorer(workload, risk).score(Indicator.hypervolume(), workload.designs()).value();
    if (!(Math.abs(actual / expected - 1) < 1e-12)) {
      throw new IllegalStateException(
          "RobustMO gives " + actual + ", but the plain loop " + expected);
    }
  }
}
