package org.robustmo.jmetal;

import java.util.List;
import java.util.Map;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The example of {@link RobustAlgorithmFactory}. */
public final class SteadyNsga implements RobustAlgorithmFactory<DoubleSolution> {
  @Override
  public Algorithm<List<DoubleSolution>> create(
      RobustProblem<DoubleSolution> problem,
      int population,
      int evaluations,
      Map<String, String> properties) {
    return new NSGAIIBuilder<>(
            problem, population, 1, new SBXCrossover(0.9, 20), new PolynomialMutation(0.1, 20))
        .setTermination(new TerminationByEvaluations(evaluations))
        .build();
  }
}
