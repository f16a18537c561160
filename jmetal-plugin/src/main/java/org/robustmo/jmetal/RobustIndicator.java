package org.robustmo.jmetal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.robustmo.InvalidInputException;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.internal.ProblemIndicator;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.solution.Solution;

/**
 * A robust indicator as a jMetal quality indicator. It needs no reference front. Immutable and
 * thread-safe.
 *
 * <p>It uses the problem's robustness, scale and scenarios, and simulates each design from its
 * variables. So it reads solutions or the rows of a VAR file, never a front of objectives, and it
 * refuses the stock {@code ComputeQualityIndicators} step, which has only fronts to offer. In a
 * study, use {@link ComputeRobustIndicators}.
 *
 * @param <S> the type of solution
 */
public final class RobustIndicator<S extends Solution<?>> extends QualityIndicator {
  private final ProblemIndicator<S> delegate;

  private RobustIndicator(ProblemIndicator<S> delegate) {
    this.delegate = delegate;
  }

  /** The robust hypervolume, in the user's units. Higher is better. */
  public static <S extends Solution<?>> RobustIndicator<S> hypervolume(RobustProblem<S> problem) {
    return of(problem, Indicator.hypervolume());
  }

  /** Any robust indicator. IGD also needs {@link #withTargets targets}. */
  public static <S extends Solution<?>> RobustIndicator<S> of(
      RobustProblem<S> problem, Indicator indicator) {
    return new RobustIndicator<>(ProblemIndicator.of(problem, indicator));
  }

  /** Scores in fresh scenarios, independent of the search's, on the same scale. */
  public RobustIndicator<S> withHoldout(Sampling sampling) {
    return new RobustIndicator<>(delegate.withHoldout(sampling));
  }

  /** Scores in these scenarios, on the same scale. */
  public RobustIndicator<S> withScenarios(Scenarios scenarios) {
    return new RobustIndicator<>(delegate.withScenarios(scenarios));
  }

  /** Measures IGD to these points, one per row, in the user's units. */
  public RobustIndicator<S> withTargets(double[]... targets) {
    return new RobustIndicator<>(delegate.withTargets(targets));
  }

  /** Changes any other setting, as in {@code withScorer(s -> s.withDirections(1024))}. */
  public RobustIndicator<S> withScorer(UnaryOperator<Scorer> change) {
    return new RobustIndicator<>(delegate.withScorer(change));
  }

  /** The value with its standard error and warnings. */
  public Score score(Iterable<? extends S> solutions) {
    return delegate.score(solutions);
  }

  /** The value of these solutions, such as an algorithm's result. */
  public double compute(Iterable<? extends S> solutions) {
    return score(solutions).value();
  }

  /** The value of designs given by their <b>decision variables</b>, one design per row. */
  @Override
  public double compute(double[][] variables) {
    return delegate
        .scoreSaved(
            Arrays.stream(variables)
                .map(row -> Arrays.stream(row).mapToObj(Numbers::exact).toList())
                .toList())
        .value();
  }

  /** Always refuses: a caller that sets a reference front would go on to pass fronts as designs. */
  @Override
  public void referenceFront(double[][] referenceFront) {
    throw new InvalidInputException(
        name()
            + " scores decision variables, so it cannot be used where only fronts are given, as in ComputeQualityIndicators. Use ComputeRobustIndicators");
  }

  @Override
  public boolean isTheLowerTheIndicatorValueTheBetter() {
    return !delegate.indicator().higherIsBetter();
  }

  @Override
  public String name() {
    return ProblemIndicator.nameOf(delegate.indicator());
  }

  @Override
  public String description() {
    return "The robust indicator " + delegate.indicator();
  }

  /** Returns this indicator, which is immutable. Later versions of jMetal require the method. */
  public QualityIndicator newInstance() {
    return this;
  }
}
