package org.robustmo.problem;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;

/**
 * An uncertain problem, with the way between a framework's solutions and its designs.
 *
 * @param assigner sets the variables of a solution whose variables are all numbers
 */
record Binding<S, D>(
    UncertainProblem<D> problem, Function<S, D> decoder, BiConsumer<S, double[]> assigner) {
  /**
   * The binding for solutions whose variables are normalised.
   *
   * @param shares reads a solution's variables
   */
  Binding<S, D> normalised(UnitVariables units, Function<S, double[]> shares) {
    DesignSpace.WithReals<D> space = problem.model().realSpace();
    var template = new Lazy<>(() -> space.sample(0));
    return new Binding<>(
        problem,
        solution -> {
          D design = space.copy(template.get());
          double[] values = units.values(shares.apply(solution));
          for (int i = 0; i < values.length; i++) {
            space.set(design, i, values[i]);
          }
          return design;
        },
        (solution, values) -> assigner.accept(solution, units.shares(values)));
  }

  Binding<S, D> countedBy(CallCounter counter) {
    return new Binding<>(problem.countedBy(counter), decoder, assigner);
  }

  Outcomes simulate(S solution, Scenarios scenarios) {
    return problem.simulate(decoder.apply(solution), scenarios);
  }

  List<String> format(S solution) {
    return problem.space().format(decoder.apply(solution));
  }

  /**
   * Moves the solution to the nearest design that meets the linear constraints, if there are any.
   */
  void repair(S solution) {
    Model<D> model = problem.model();
    model
        .limits()
        .ifPresent(
            region ->
                assigner.accept(solution, region.nearest(model.numbers(decoder.apply(solution)))));
  }

  /** See {@link Simulation#Simulation}. */
  Outputs run(S solution, Scenarios scenarios, long spare) {
    return new Simulation<>(problem.model(), decoder.apply(solution), scenarios, spare).run();
  }

  /** See {@link Model#judge}. */
  Outcomes judge(S solution, Outputs outputs, Scenarios scenarios, boolean inSearch) {
    return problem
        .model()
        .judge(() -> decoder.apply(solution), outputs, scenarios.probabilities(), inSearch);
  }
}
