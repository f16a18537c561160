package org.robustmo.experiments.study;

import org.robustmo.problem.UncertainProblem;

/** Finds a framework's own problems for a study, which itself knows neither framework. */
@FunctionalInterface
public interface FrameworkProblems {
  /**
   * A framework's problem, as yet without uncertainty.
   *
   * @param stock whether the framework itself ships it, so that a call costs next to nothing
   */
  record Wrapped(UncertainProblem<?> problem, boolean stock) {}

  /** The named problem. Classes come from the loader. */
  Wrapped wrap(FrameworkName framework, String name, ClassLoader loader);
}
