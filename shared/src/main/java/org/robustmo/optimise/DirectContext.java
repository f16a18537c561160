package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.robustmo.internal.math.Vectors;
import org.robustmo.problem.Budget;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;
import org.robustmo.problem.internal.DesignTypes;
import org.robustmo.search.internal.emoa.RealCodedContext;

/**
 * What a search of a {@link DirectProblem} needs.
 *
 * @param variation makes children of designs that are not numbers, if the user gave one
 */
record DirectContext<S>(
    DirectProblem<S> problem,
    Evaluator<S> evaluator,
    int populationSize,
    Optional<Function<Supplier<S>, S>> variation,
    Random generator,
    Executor executor)
    implements RealCodedContext<S> {
  /** The standard deviation of a mutation, as a share of the variable's range. */
  private static final double STEP = 0.07;

  @Override
  public S newSolution() {
    return problem.solutions().sample(newSeed());
  }

  /** The same, with a budget of its own within this one's. */
  DirectContext<S> within(Budget budget) {
    return new DirectContext<>(
        problem, evaluator.within(budget), populationSize, variation, generator, executor);
  }

  /** Draws no random number, so that a look at the answer so far changes nothing. */
  @Override
  public S newSolution(double[] variables) {
    S solution = problem.solutions().sample(0);
    evaluator.setVariables(solution, variables);
    return solution;
  }

  /** The solution of a design that is given as text. */
  S parse(List<String> design) {
    DesignSpace<?> own = evaluator.problem().space();
    return isRealCoded()
        ? newSolution(DesignTypes.forFramework(design, own))
        : problem.solutions().parse(design);
  }

  /** Uniform crossover, and a mutation of one variable. */
  @Override
  public S breed(Supplier<S> parents) {
    DesignSpace<S> space = problem.solutions();
    int moved = random(space.names().size());
    if (isRealCoded()) {
      S mother = parents.get();
      double[][] both = {shares(mother), shares(parents.get())};
      double[] child = Vectors.of(both[0].length, i -> both[random(2)][i]);
      child[moved] += STEP * generator.nextGaussian();
      return withShares(mother, child);
    }
    if (variation.isPresent()) {
      return variation.get().apply(parents);
    }
    List<String> child = new ArrayList<>(space.format(parents.get()));
    List<String> father = space.format(parents.get());
    for (int i = 0; i < child.size(); i++) {
      child.set(i, generator.nextBoolean() ? child.get(i) : father.get(i));
    }
    child.set(moved, space.format(newSolution()).get(moved));
    return space.parse(child);
  }

  @Override
  public int random(int bound) {
    return generator.nextInt(bound);
  }

  @Override
  public long newSeed() {
    return generator.nextLong();
  }

  @Override
  public boolean isRealCoded() {
    return (Object) problem.solutions() instanceof Variables;
  }

  private List<Variable> ranges() {
    return ((Variables) (Object) problem.solutions()).asList();
  }

  @Override
  public double[] shares(S solution) {
    List<Variable> ranges = ranges();
    return Vectors.of(ranges.size(), i -> ranges.get(i).share(((double[]) solution)[i]));
  }

  @Override
  public S withShares(S solution, double[] shares) {
    List<Variable> ranges = ranges();
    S child = problem.solutions().copy(solution);
    problem.assign(
        child,
        Vectors.of(
            shares.length,
            i -> RealCodedContext.value(shares[i], ranges.get(i).min(), ranges.get(i).max())));
    return child;
  }
}
