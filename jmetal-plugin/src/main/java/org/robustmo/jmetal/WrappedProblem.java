package org.robustmo.jmetal;

import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.UncertainProblem;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * An ordinary problem as a simulator. Its objectives are minimised, and a constraint below 0 is
 * broken.
 */
record WrappedProblem<S extends Solution<?>>(Problem<S> problem) implements Simulator<S> {
  /** The problem, as yet without uncertain parameters. It is not evaluated. */
  UncertainProblem<S> uncertain() {
    SolutionSpace<S> space = SolutionSpace.of(this::createSolution);
    String name = problem.name() == null || problem.name().isBlank() ? "problem" : problem.name();
    UncertainProblem.Builder builder = UncertainProblem.builder(name).boundedInputs();
    IntStream.rangeClosed(1, space.template().objectives().length)
        .forEach(m -> builder.minimise("f" + m));
    IntStream.rangeClosed(1, space.template().constraints().length)
        .forEach(c -> builder.constraint(Constraint.atLeast("c" + c, 0)));
    return builder.build(space, this);
  }

  private S createSolution() {
    synchronized (problem) {
      return problem.createSolution();
    }
  }

  /** Locks the problem itself, since the user may wrap one instance more than once. */
  @Override
  public double[] simulate(S design, double[] scenario) {
    S evaluated;
    synchronized (problem) {
      // Some problems evaluate in place and return nothing.
      evaluated = Objects.requireNonNullElse(problem.evaluate(design), design);
    }
    return MathArrays.concatenate(evaluated.objectives(), evaluated.constraints());
  }
}
