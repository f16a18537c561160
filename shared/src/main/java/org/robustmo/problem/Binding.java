package org.robustmo.problem;

import org.robustmo.internal.model.CallCounter;
import org.robustmo.internal.model.Outputs;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.internal.adapter.SearchObjectives;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/**
 * What an {@link Evaluator} needs to know of its solutions. By default they are left unchanged, as
 * {@link Bare} designs are.
 *
 * @param <S> the type of solution
 * @param <D> the type of a design
 */
interface Binding<S, D> {
  /** Solutions that are the problem's own designs, outside any framework. */
  record Bare<D>(UncertainProblem<D> problem, Robustness robustness, SearchObjectives objectives)
      implements Binding<D, D> {
    @Override
    public D design(D solution) {
      return solution;
    }
  }

  UncertainProblem<D> problem();

  Robustness robustness();

  SearchObjectives objectives();

  /** The design that a solution stands for. It reads the solution's variables only. */
  D design(S solution);

  /** Makes a solution the design with these variables, which are all numbers. */
  default void assign(S solution, double[] design) {}

  /** Makes a new solution the next of the initial designs, if any is left. */
  default void start(S solution) {}

  /** Settles a new solution's labels, and moves it onto any linear constraints. */
  default void repair(S solution) {}

  /** Shows the observer the outcomes as they are scored, and the framework as they are searched. */
  default void write(S solution, Outcomes scored, Outcomes searched) {}

  /**
   * As {@link #write}, with these objectives in place of the formulation's, in the user's signs.
   */
  default void writeObserved(S solution, Outcomes outcomes, double[] observed) {}

  /**
   * Simulates a solution that the counter has paid for, with so many calls to spare for retries.
   */
  default Outputs run(S solution, Scenarios scenarios, CallCounter counter, long spare) {
    UncertainProblem<D> problem = problem();
    return problem
        .rules()
        .withPlaceholders(
            problem
                .caller()
                .simulate(problem.definition(), design(solution), scenarios, counter, spare));
  }

  /** See {@link OutcomeRules#outcomes}. */
  default Outcomes judge(S solution, Outputs outputs, Scenarios scenarios, boolean inSearch) {
    return problem()
        .rules()
        .outcomes(() -> design(solution), outputs, scenarios.probabilities(), inSearch);
  }
}
