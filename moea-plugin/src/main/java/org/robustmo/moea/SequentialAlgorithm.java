package org.robustmo.moea;

import org.robustmo.problem.Budget;
import org.robustmo.sequential.SequentialMethod;

/**
 * Runs a {@link SequentialMethod}. Each step is one evaluation, which calls the model once. The
 * result is every design tried, in order, with the objectives as they were observed.
 *
 * <p>By name it is {@code STR-HVI-UCB}, {@code MARS}, {@code NParEGO}, {@code NEHVI}, {@code PFES},
 * {@code JES-LB} or {@code Sobol}, with {@linkplain SequentialMethod#withProperties these
 * properties}. It cannot be saved in a checkpoint.
 */
public final class SequentialAlgorithm extends SearchAlgorithmAdapter {
  /** Refuses a method whose settings do not suit the problem. */
  public SequentialAlgorithm(RobustProblem problem, SequentialMethod method) {
    super(problem, method.algorithm(problem.uncertainProblem()), Budget.UNLIMITED);
  }
}
