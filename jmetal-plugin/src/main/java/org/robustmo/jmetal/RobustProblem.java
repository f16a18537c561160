package org.robustmo.jmetal;

import java.util.List;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.problem.AbstractRobustProblem;
import org.robustmo.problem.Formulation;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.NumericProblems;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * An uncertain problem as an ordinary jMetal problem, for any of its algorithms.
 *
 * <p>A solution's objectives are those of the {@link Formulation}, and all are minimised. {@link
 * #riskValues} gives the user's own signs. Although jMetal's interface is {@code Serializable},
 * this class cannot be serialised: it holds the user's model.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial")
public abstract class RobustProblem<S extends Solution<?>>
    extends AbstractRobustProblem<S, RobustProblem<S>> implements Problem<S> {
  private RobustProblem(Settings<S> settings) {
    super(settings);
  }

  /** Adapts a problem that was described with {@link UncertainProblem.Builder#variable}. */
  public static RobustProblem<DoubleSolution> of(UncertainProblem<?> problem) {
    UncertainProblem<double[]> numeric = NumericProblems.require(problem);
    List<Bounds<Double>> bounds =
        NumericProblems.variables(numeric).stream()
            .map(variable -> Bounds.create(variable.min(), variable.max()))
            .toList();
    return new Real(defaults(numeric, RobustProblem::values), bounds);
  }

  private static double[] values(DoubleSolution solution) {
    return solution.variables().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * This problem under the type that algorithms such as SMPSO ask for.
   *
   * @throws InvalidInputException unless its variables are real
   */
  public final DoubleProblem asDoubleProblem() {
    Check.that(this instanceof DoubleProblem, "the variables of '%s' are not all real", name());
    return (DoubleProblem) this;
  }

  @Override
  public final String name() {
    return uncertainProblem().name();
  }

  @Override
  public final int numberOfVariables() {
    return uncertainProblem().space().names().size();
  }

  @Override
  public final int numberOfObjectives() {
    return searchObjectiveCount();
  }

  @Override
  public final int numberOfConstraints() {
    return 0;
  }

  /** Evaluates in place, as jMetal's evaluators expect, and returns the same solution. */
  @Override
  public final S evaluate(S solution) {
    double[] objectives = searchObjectives(solution);
    System.arraycopy(objectives, 0, solution.objectives(), 0, objectives.length);
    return solution;
  }

  private static final class Real extends RobustProblem<DoubleSolution> implements DoubleProblem {
    private final List<Bounds<Double>> bounds;

    Real(Settings<DoubleSolution> settings, List<Bounds<Double>> bounds) {
      super(settings);
      this.bounds = bounds;
    }

    @Override
    protected RobustProblem<DoubleSolution> with(Settings<DoubleSolution> settings) {
      return new Real(settings, bounds);
    }

    @Override
    public List<Bounds<Double>> variableBounds() {
      return bounds;
    }

    @Override
    public DoubleSolution createSolution() {
      return new DefaultDoubleSolution(bounds, numberOfObjectives(), numberOfConstraints());
    }
  }
}
