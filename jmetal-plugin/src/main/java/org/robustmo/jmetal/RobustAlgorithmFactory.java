package org.robustmo.jmetal;

import java.util.List;
import java.util.Map;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.solution.Solution;

/**
 * Makes your own jMetal algorithm for each run of a study. Name the class in the study's {@code
 * class} key, and give it a public constructor without arguments.
 *
 * <pre>{@code
 * public final class SteadyNsga implements RobustAlgorithmFactory<DoubleSolution> {
 *   public Algorithm<List<DoubleSolution>> create(
 *       RobustProblem<DoubleSolution> problem,
 *       int population,
 *       int evaluations,
 *       Map<String, String> properties) {
 *     return new NSGAIIBuilder<>(
 *             problem, population, 1, new SBXCrossover(0.9, 20), new PolynomialMutation(0.1, 20))
 *         .setTermination(new TerminationByEvaluations(evaluations))
 *         .build();
 *   }
 * }
 * }</pre>
 *
 * <p>A study may make several runs at once, so the algorithms must share nothing that changes.
 *
 * @param <S> the type of solution, which is {@code DoubleSolution} if the variables are numbers
 */
@FunctionalInterface
public interface RobustAlgorithmFactory<S extends Solution<?>> {
  /**
   * Makes the algorithm for one run. It is called under the run's seed.
   *
   * @param problem is normalised, and refuses to pass the budget
   * @param population the population that the study asks for
   * @param evaluations what the budget pays for, rounded down to whole populations
   * @param properties those that the study gives the algorithm, by names in any case
   * @return an algorithm that has not run. Snapshots are taken if it has a result while it runs
   */
  Algorithm<List<S>> create(
      RobustProblem<S> problem, int population, int evaluations, Map<String, String> properties);
}
