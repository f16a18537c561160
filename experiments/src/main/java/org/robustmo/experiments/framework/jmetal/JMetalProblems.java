package org.robustmo.experiments.framework.jmetal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.study.FrameworkProblems;
import org.robustmo.experiments.study.UserClasses;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Term;
import org.robustmo.jmetal.RobustProblem;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variables;
import org.robustmo.problem.internal.DesignTypes;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** jMetal problems whose type of solution is known only at run time. */
@SuppressWarnings("unchecked") // Each problem is only ever given solutions that it made itself.
final class JMetalProblems {
  private static final String STOCK = "org.uma.jmetal.problem.multiobjective.";

  private JMetalProblems() {}

  static RobustProblem<Solution<?>> robust(UncertainProblem<?> problem) {
    Optional<UncertainProblem<double[]>> numeric = DesignTypes.of(problem, Variables.class);
    RobustProblem<?> robust =
        numeric.isPresent()
            ? RobustProblem.of(numeric.get())
            : RobustProblem.ofSolutions((UncertainProblem<Solution<?>>) problem);
    return (RobustProblem<Solution<?>>) robust;
  }

  /**
   * Takes a class name, or a stock problem's simple name, perhaps with arguments: {@code DTLZ2(12,
   * 3)}.
   */
  static FrameworkProblems.Wrapped wrap(String text, ClassLoader loader) {
    Term term = Term.parse(text);
    String name = term.word();
    String family = name.replaceAll("[^A-Za-z].*", "").toLowerCase(Locale.ROOT);
    String className =
        Stream.of(name, STOCK + name, STOCK + family + "." + name)
            .filter(candidate -> loader.getResource(candidate.replace('.', '/') + ".class") != null)
            .findFirst()
            .orElse(name);
    Object instance =
        UserClasses.instantiate(
            className,
            IntStream.range(0, term.arguments().size()).mapToObj(term::whole).toList(),
            loader);
    Check.that(instance instanceof Problem, "'%s' is not a jMetal Problem", name);
    return new FrameworkProblems.Wrapped(
        instance instanceof RobustProblem<?> robust
            ? robust.uncertainProblem()
            : RobustProblem.of((Problem<Solution<?>>) instance).uncertainProblem(),
        className.startsWith(STOCK));
  }
}
