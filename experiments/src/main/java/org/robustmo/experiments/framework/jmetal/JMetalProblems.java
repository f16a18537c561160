package org.robustmo.experiments.framework.jmetal;

import java.util.List;
import java.util.Optional;
import org.robustmo.experiments.backend.JavaBackends;
import org.robustmo.experiments.framework.StockProblems;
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
  private static final StockProblems STOCK =
      new StockProblems(
          "org.uma.jmetal.problem.multiobjective",
          List.of(
              "cdtlz cec2015OptBigDataCompetition cec2021 cf cre dtlz ebes fda glt lircmop lsmop lz09 maf mop re rwa uf wfg zcat zdt"
                  .split(" ", -1)));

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
  static JavaBackends.Wrapped wrap(String text, ClassLoader loader) {
    Term term = Term.parse(text);
    Object instance = STOCK.instantiate(term, loader);
    Check.that(instance instanceof Problem, "'%s' is not a jMetal Problem", term.word());
    return new JavaBackends.Wrapped(
        instance instanceof RobustProblem<?> robust
            ? robust.uncertainProblem()
            : RobustProblem.of((Problem<Solution<?>>) instance).uncertainProblem(),
        STOCK.contains(instance));
  }
}
