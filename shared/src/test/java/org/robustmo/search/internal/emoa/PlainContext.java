package org.robustmo.search.internal.emoa;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.internal.SearchLoop;

/**
 * A framework in miniature. Its solutions are arrays from 0 to 1, which it crosses uniformly and
 * nudges.
 */
final class PlainContext implements RealCodedContext<double[]> {
  private final Evaluator<double[]> evaluator;
  private final int population;
  private final Random random;
  private final Executor executor;
  int bred;

  PlainContext(
      UncertainProblem<double[]> problem,
      Budget budget,
      int population,
      long seed,
      Executor executor) {
    this.evaluator = Evaluator.of(problem, budget);
    this.population = population;
    this.random = new Random(seed);
    this.executor = executor;
  }

  PlainContext(UncertainProblem<double[]> problem, Budget budget, int population, long seed) {
    this(problem, budget, population, seed, Runnable::run);
  }

  /** Runs an algorithm to its end, and gives its result. */
  List<double[]> run(SearchAlgorithm<double[]> algorithm) {
    var loop = new SearchLoop<>(algorithm, this);
    do {
      loop.advance();
    } while (!loop.isFinished());
    return loop.result();
  }

  @Override
  public Evaluator<double[]> evaluator() {
    return evaluator;
  }

  @Override
  public int populationSize() {
    return population;
  }

  @Override
  public double[] newSolution() {
    return random.doubles(evaluator.problem().space().names().size()).toArray();
  }

  @Override
  public double[] breed(Supplier<double[]> parents) {
    bred++;
    double[] a = parents.get();
    double[] b = parents.get();
    double[] child = new double[a.length];
    Arrays.setAll(child, i -> random.nextBoolean() ? a[i] : b[i]);
    int i = random.nextInt(child.length);
    child[i] = Math.abs(Math.IEEEremainder(child[i] + 0.05 * random.nextGaussian(), 2));
    return child;
  }

  @Override
  public int random(int bound) {
    return random.nextInt(bound);
  }

  @Override
  public long newSeed() {
    return random.nextLong();
  }

  @Override
  public Executor executor() {
    return executor;
  }

  @Override
  public boolean isRealCoded() {
    return true;
  }

  @Override
  public double[] shares(double[] solution) {
    return solution.clone();
  }

  @Override
  public double[] withShares(double[] solution, double[] shares) {
    return shares.clone();
  }
}
