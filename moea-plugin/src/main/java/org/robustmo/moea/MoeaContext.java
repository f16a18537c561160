package org.robustmo.moea;

import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.Variation;
import org.robustmo.problem.Evaluator;
import org.robustmo.search.SearchContext;

/**
 * MOEA Framework's solutions, operators and generator, as an algorithm of ours sees them.
 *
 * @param variation is asked for only if the algorithm breeds
 */
record MoeaContext(
    RobustProblem problem,
    Evaluator<Solution> evaluator,
    int populationSize,
    Supplier<Variation> variation,
    Executor executor)
    implements SearchContext<Solution> {
  @Override
  public Solution newSolution() {
    return new RandomInitialization(problem).initialize(1)[0];
  }

  @Override
  public Solution breed(Supplier<Solution> parents) {
    Variation operators = variation.get();
    Solution[] chosen = new Solution[operators.getArity()];
    Arrays.setAll(chosen, i -> parents.get());
    return operators.evolve(chosen)[0];
  }

  @Override
  public int random(int bound) {
    return PRNG.nextInt(bound);
  }

  @Override
  public long newSeed() {
    return PRNG.getRandom().nextLong();
  }
}
