package org.robustmo.jmetal;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.robustmo.problem.Evaluator;
import org.robustmo.search.internal.emoa.RealCodedContext;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * jMetal's solutions, operators and generator, as an algorithm of ours sees them.
 *
 * @param <S> the type of solution
 */
record JMetalContext<S extends Solution<?>>(
    RobustProblem<S> problem,
    Evaluator<S> evaluator,
    int populationSize,
    CrossoverOperator<S> crossover,
    MutationOperator<S> mutation,
    Executor executor)
    implements RealCodedContext<S> {
  @Override
  public S newSolution() {
    return problem.createSolution();
  }

  /** Some crossovers hand back a parent itself, which mutation must not change. */
  @Override
  public S breed(Supplier<S> parents) {
    List<S> chosen = Stream.generate(parents).limit(crossover.numberOfRequiredParents()).toList();
    return mutation.execute(copy(crossover.execute(chosen).get(0)));
  }

  @SuppressWarnings("unchecked") // A solution's copy has its type.
  private S copy(S solution) {
    return (S) solution.copy();
  }

  @Override
  public int random(int bound) {
    return JMetalRandom.getInstance().nextInt(0, bound - 1);
  }

  @Override
  public long newSeed() {
    return Double.doubleToLongBits(JMetalRandom.getInstance().nextDouble());
  }

  @Override
  public boolean isRealCoded() {
    return SBXCrossover.class.equals(crossover.getClass())
        && PolynomialMutation.class.equals(mutation.getClass());
  }

  @Override
  public double[] shares(S solution) {
    var reals = (DoubleSolution) solution;
    double[] shares = new double[reals.variables().size()];
    for (int i = 0; i < shares.length; i++) {
      Bounds<Double> bounds = reals.getBounds(i);
      shares[i] =
          RealCodedContext.share(
              reals.variables().get(i), bounds.getLowerBound(), bounds.getUpperBound());
    }
    return shares;
  }

  @Override
  public S withShares(S solution, double[] shares) {
    S copy = copy(solution);
    var reals = (DoubleSolution) copy;
    for (int i = 0; i < shares.length; i++) {
      Bounds<Double> bounds = reals.getBounds(i);
      reals
          .variables()
          .set(
              i, RealCodedContext.value(shares[i], bounds.getLowerBound(), bounds.getUpperBound()));
    }
    return copy;
  }
}
