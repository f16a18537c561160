package org.robustmo.problem.internal;

import java.util.Optional;
import org.robustmo.InvalidInputException;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;

/** Recovers a problem's type of design from the class of its design space. */
public final class DesignTypes {
  private DesignTypes() {}

  /** The same problem with its type of design known, if its space is of this class. */
  @SuppressWarnings(
      "unchecked") // The space is a DesignSpace<D>, and so the problem's designs are Ds.
  public static <D> Optional<UncertainProblem<D>> of(
      UncertainProblem<?> problem, Class<? extends DesignSpace<D>> space) {
    return space.isInstance(problem.space())
        ? Optional.of((UncertainProblem<D>) problem)
        : Optional.empty();
  }

  /** The error for a problem whose designs a framework cannot make. */
  public static InvalidInputException unsupported(UncertainProblem<?> problem, String framework) {
    return new InvalidInputException(
        framework
            + " cannot make designs for '"
            + problem.name()
            + "'. It needs variables, or that framework's own SolutionSpace");
  }
}
