package org.robustmo.problem;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.model.CallCounter;
import org.robustmo.internal.model.Outputs;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;

/**
 * An uncertain problem, with the way between a framework's solutions and its designs.
 *
 * @param assigner sets the variables of a solution whose variables are all numbers
 * @param starter is given each new solution in turn, and may make it one of the first designs
 * @param mender gives a child the labels that its genes stand for
 */
record Binding<S, D>(
    UncertainProblem<D> problem,
    Function<S, D> decoder,
    BiConsumer<S, double[]> assigner,
    Starter<S> starter,
    Consumer<S> mender) {
  /** Turns the first solutions of a search into saved designs. Thread-safe. */
  record Starter<S>(Queue<List<String>> waiting, BiConsumer<S, List<String>> setter)
      implements Consumer<S> {
    @Override
    public void accept(S solution) {
      List<String> next = waiting.poll();
      if (next != null) {
        setter.accept(solution, next);
      }
    }
  }

  Binding(UncertainProblem<D> problem, Function<S, D> decoder, BiConsumer<S, double[]> assigner) {
    this(
        problem,
        decoder,
        assigner,
        new Starter<>(new ConcurrentLinkedQueue<>(), (solution, design) -> {}),
        solution -> {});
  }

  /**
   * The binding whose first solutions become these designs.
   *
   * @param setter makes a solution a design that is given as text
   */
  Binding<S, D> startingFrom(List<List<String>> designs, BiConsumer<S, List<String>> setter) {
    return new Binding<>(
        problem,
        decoder,
        assigner,
        new Starter<>(new ConcurrentLinkedQueue<>(designs), setter),
        mender);
  }

  /** Passes over the first designs that an interrupted search has evaluated already. */
  void skip(long evaluated) {
    for (long i = 0; i < evaluated && !starter.waiting().isEmpty(); i++) {
      starter.waiting().poll();
    }
  }

  /** Makes a solution whose variables are all numbers this design. */
  void assignNumbers(S solution, List<String> design) {
    assigner.accept(solution, problem.definition().numbers(problem.space().parse(design)));
  }

  /**
   * The binding for solutions whose variables are normalised.
   *
   * @param shares reads a solution's variables
   */
  Binding<S, D> normalised(UnitVariables units, Function<S, double[]> shares) {
    DesignSpace.WithReals<D> space = problem.definition().realSpace();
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
    return new Binding<>(problem.countedBy(counter), decoder, assigner, starter, mender);
  }

  /**
   * The binding for solutions that hold genes in place of labels. Its designs must be arrays of
   * numbers.
   */
  Binding<S, D> withGenes(LabelGenes labels) {
    BiConsumer<S, double[]> encoder =
        (solution, values) -> assigner.accept(solution, labels.genes(values));
    return new Binding<>(
        problem,
        decoder,
        encoder,
        starter,
        solution -> encoder.accept(solution, labels.design((double[]) decoder.apply(solution))));
  }

  Outcomes simulate(S solution, Scenarios scenarios) {
    return problem.simulate(decoder.apply(solution), scenarios);
  }

  List<String> format(S solution) {
    return problem.space().format(decoder.apply(solution));
  }

  /**
   * Settles the solution's labels, and moves it to the nearest design that meets any linear
   * constraints.
   */
  void repair(S solution) {
    mender.accept(solution);
    Definition<D> model = problem.definition();
    model
        .limits()
        .ifPresent(
            region ->
                assigner.accept(solution, region.nearest(model.numbers(decoder.apply(solution)))));
  }

  /** See {@link ModelCaller#simulate(Definition, Object, Scenarios, long)}. */
  Outputs run(S solution, Scenarios scenarios, long spare) {
    return problem
        .rules()
        .withPlaceholders(
            problem
                .caller()
                .simulate(problem.definition(), decoder.apply(solution), scenarios, spare));
  }

  /** See {@link OutcomeRules#outcomes}. */
  Outcomes judge(S solution, Outputs outputs, Scenarios scenarios, boolean inSearch) {
    return problem
        .rules()
        .outcomes(() -> decoder.apply(solution), outputs, scenarios.probabilities(), inSearch);
  }
}
