package org.robustmo.experiments.study;

import org.robustmo.problem.UncertainProblem;

/** Finds a framework's own problems for a study, which itself knows neither framework. */
@FunctionalInterface
public interface FrameworkProblems {
  /** The named problem, as yet without uncertainty. Classes come from the loader. */
  UncertainProblem<?> wrap(FrameworkName framework, String name, ClassLoader loader);
}
