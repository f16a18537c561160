package org.robustmo.problem.internal;

import java.util.List;
import org.robustmo.internal.Check;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;

/** Recognises the problems whose designs are vectors of bounded numbers. */
public final class NumericProblems {
  private NumericProblems() {}

  /** The same problem with its type of design known, or an error if its designs are not numbers. */
  @SuppressWarnings("unchecked") // Variables is final, and is a DesignSpace<double[]>.
  public static UncertainProblem<double[]> require(UncertainProblem<?> problem) {
    Check.that(
        problem.space() instanceof Variables,
        "the framework cannot make designs for '%s', since it has a design space of its own, not variables",
        problem.name());
    return (UncertainProblem<double[]>) problem;
  }

  /** The variables of a problem that {@link #require} has accepted. */
  public static List<Variable> variables(UncertainProblem<double[]> problem) {
    return ((Variables) problem.space()).asList();
  }
}
