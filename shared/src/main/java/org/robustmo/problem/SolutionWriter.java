package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.robustmo.SimulationException;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;
import org.robustmo.value.Robustness;

/**
 * Turns a solution's outcomes into the objectives and constraints that its framework sees.
 *
 * @param normalisation gives nothing if the objectives keep their units
 * @param observer is shown the outcomes first
 */
record SolutionWriter<S>(
    UncertainProblem<?> problem,
    Robustness robustness,
    SearchObjectives objectives,
    Supplier<Optional<Normalisation>> normalisation,
    BiConsumer<? super S, Outcomes> observer,
    Optional<Target<S>> target) {

  /** A framework's solutions. */
  interface Target<S> {
    void store(S solution, double[] objectives, double[] violations);

    List<String> format(S solution);
  }

  /** For bare designs, which have no room for objectives. */
  static <D> SolutionWriter<D> none(UncertainProblem<D> problem, Robustness robustness) {
    return new SolutionWriter<>(
        problem,
        robustness,
        Formulation.ownDirection().prepare(problem, robustness),
        Optional::empty,
        (design, outcomes) -> {},
        Optional.empty());
  }

  /**
   * The observer is shown the outcomes as they are scored, and the framework as they are searched.
   */
  void write(S solution, Outcomes scored, Outcomes outcomes) {
    observer.accept(solution, scored);
    target.ifPresent(
        solutions ->
            store(
                solutions,
                solution,
                objectives.of(outcomes.isMissing() ? atReference(outcomes) : outcomes),
                outcomes));
  }

  /** With these objectives, in the user's signs, in place of the formulation's. */
  void writeObserved(S solution, Outcomes outcomes, double[] observed) {
    observer.accept(solution, outcomes);
    target.ifPresent(
        solutions ->
            store(
                solutions,
                solution,
                SearchObjectives.minimised(problem.objectives(), m -> observed[m]),
                outcomes));
  }

  private void store(Target<S> solutions, S solution, double[] plain, Outcomes outcomes) {
    double[] values = normalisation.get().map(each -> each.apply(plain)).orElse(plain);
    // A NaN would dominate valid solutions in both frameworks.
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new SimulationException(
          robustness
              + " gave the objectives "
              + Numbers.rounded(values)
              + " at the design "
              + solutions.format(solution),
          null);
    }
    solutions.store(solution, values, outcomes.violations());
  }

  /** An algorithm needs finite objectives even for a design that failed, and no flattering ones. */
  private Outcomes atReference(Outcomes missing) {
    double[] reference = problem.scale().reference();
    double[][] columns = new double[reference.length][missing.size()];
    for (int m = 0; m < columns.length; m++) {
      Arrays.fill(columns[m], reference[m]);
    }
    return Outcomes.ofColumns(columns, missing.probabilities());
  }
}
