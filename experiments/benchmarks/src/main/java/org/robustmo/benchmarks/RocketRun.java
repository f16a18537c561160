package org.robustmo.benchmarks;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.moea.RobustProblem;

/**
 * A whole search of the rocket injector in MOEA Framework: 100 generations in 441 scenarios.
 * RacingEMOA gets a sixteenth of those simulations.
 */
public class RocketRun extends Timed {
  /** The algorithm and its population. */
  @Param({"NSGAII 40", "RobustEMOA 40", "RacingEMOA 40", "NSGAII 100", "RobustEMOA 100"})
  public String work = "";

  private final RobustProblem problem = RobustProblem.of(BuiltIns.rocketInjector());

  /** One seeded run. */
  @Benchmark
  public Algorithm run() {
    String[] parts = work.split(" ", -1);
    PRNG.setSeed(1);
    int evaluations = 100 * Integer.parseInt(parts[1]);
    var properties = TypedProperties.of("populationSize", parts[1]);
    properties.setInt("maxSimulations", evaluations * 441 / 16);
    Algorithm algorithm =
        AlgorithmFactory.getInstance().getAlgorithm(parts[0], properties, problem);
    algorithm.run(parts[0].equals("RacingEMOA") ? Integer.MAX_VALUE : evaluations);
    return algorithm;
  }
}
