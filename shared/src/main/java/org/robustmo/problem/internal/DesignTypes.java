package org.robustmo.problem.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variables;

/** Works with problems whose type of design is not known to the caller. */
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

  /**
   * A design that a framework saved, as text of its space. A framework varies, and so saves, a real
   * number in place of an integer or a label.
   */
  public static List<String> fromFramework(List<String> values, DesignSpace<?> space) {
    double[] numbers = values.stream().mapToDouble(Numbers::parseOrNaN).toArray();
    return space instanceof Variables variables && Arrays.stream(numbers).noneMatch(Double::isNaN)
        ? variables.format(numbers)
        : values;
  }

  /**
   * The numbers that a framework saves for a design that is given as text. A variable that is
   * neither a number nor a label gives NaN.
   */
  public static double[] forFramework(List<String> design, DesignSpace<?> space) {
    return space instanceof Variables variables
        ? variables.parse(design)
        : design.stream().mapToDouble(Numbers::parseOrNaN).toArray();
  }

  /** The error for a problem whose designs a framework cannot make. */
  public static InvalidInputException unsupported(UncertainProblem<?> problem, String framework) {
    String needs = "It needs variables, or that framework's own SolutionSpace";
    return new InvalidInputException(
        framework + " cannot make designs for '" + problem.name() + "'. " + needs);
  }

  /** Whether the problem's variables are all numbers or labels, so that it has a region. */
  public static boolean areNumbers(UncertainProblem<?> problem) {
    try {
      return !problem.region().variables().isEmpty();
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
