package org.robustmo.benchmarks;

import java.util.stream.IntStream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.moea.RobustProblem;
import org.robustmo.moea.SequentialAlgorithm;
import org.robustmo.sequential.SequentialMethod;

/**
 * One whole run of STR-HVI-UCB as in rocket-budget.yaml, on all cores, in a JVM that has just
 * started.
 */
@Fork(2)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
public class BudgetRun extends Timed {
  private final RobustProblem problem = RobustProblem.of(BuiltIns.rocketInjector());
  private final SequentialMethod method =
      SequentialMethod.strHviUcb()
          .withCandidates(
              IntStream.range(0, 51 * 51)
                  .mapToObj(i -> new double[] {Math.floorDiv(i, 51) / 50.0, i % 51 / 50.0})
                  .toArray(double[][]::new))
          .withInitial(
              new double[][] {{0.2, 0.84}, {0.3, 0.04}, {0.3, 0.06}, {0.72, 0.3}, {0.1, 0.64}})
          .withObservationNoise(0.01);

  /** All 65 experiments. */
  @Benchmark
  public Algorithm run() {
    PRNG.setSeed(1);
    var algorithm = new SequentialAlgorithm(problem, method);
    algorithm.run(65);
    return algorithm;
  }
}
