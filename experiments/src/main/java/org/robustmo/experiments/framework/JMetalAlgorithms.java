package org.robustmo.experiments.framework;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.internal.Numbers;
import org.uma.jmetal.algorithm.multiobjective.randomsearch.RandomSearch;
import org.uma.jmetal.algorithm.multiobjective.spea2.SPEA2;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Sets up jMetal's algorithms, and knows where each one keeps its answer. */
final class JMetalAlgorithms {
  private static final AlgorithmNames NAMES =
      new AlgorithmNames(List.of("NSGAII", "SPEA2", "Random"));

  /** An algorithm that is ready to run, and its answer at any moment after its first generation. */
  record Prepared(Runnable algorithm, Supplier<List<DoubleSolution>> answer) {}

  private final Search search;
  private final Problem<DoubleSolution> problem;
  private final Set<String> usedProperties = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private JMetalAlgorithms(Search search, Problem<DoubleSolution> problem) {
    this.search = search;
    this.problem = problem;
  }

  static List<String> names() {
    return NAMES.all();
  }

  /** The algorithm, if it accepts the user's properties and has a use for each of them. */
  static Prepared create(Search search, Problem<DoubleSolution> problem) {
    String name = NAMES.find(search.id().algorithm().name());
    var factory = new JMetalAlgorithms(search, problem);
    Prepared prepared =
        switch (name) {
          case "NSGAII" -> factory.nsgaII();
          case "SPEA2" -> factory.spea2();
          default -> factory.random();
        };
    for (String key : search.id().algorithm().properties().keySet()) {
      Check.that(
          !factory.usedProperties.isEmpty(), "%s has no properties, but is given '%s'", name, key);
      if (!factory.usedProperties.contains(key)) {
        throw Choices.unknown("property of " + name, key, factory.usedProperties);
      }
    }
    return prepared;
  }

  /** The component version: the classic one filters its result by dominance. */
  private Prepared nsgaII() {
    var algorithm =
        new NSGAIIBuilder<>(
                problem, search.population(), search.population(), crossover(), mutation())
            .setTermination(new TerminationByEvaluations(search.evaluations()))
            .build();
    return new Prepared(algorithm, algorithm::result);
  }

  private Prepared spea2() {
    var algorithm =
        new SPEA2<>(
            problem,
            search.generations(),
            search.population(),
            crossover(),
            mutation(),
            new BinaryTournamentSelection<DoubleSolution>(),
            new SequentialSolutionListEvaluator<>(),
            1) {
          private static final long serialVersionUID = 1L;

          /** The stock loop stops before its last generation can reach the archive. */
          @Override
          public void run() {
            super.run();
            selection(population);
          }
        };
    return new Prepared(algorithm, algorithm::result);
  }

  private Prepared random() {
    var algorithm = new RandomSearch<>(problem, search.evaluations());
    return new Prepared(algorithm, algorithm::result);
  }

  private SBXCrossover crossover() {
    return new SBXCrossover(
        property("sbx.rate", 0.9, 1), property("sbx.distributionIndex", 20, Double.MAX_VALUE));
  }

  private PolynomialMutation mutation() {
    return new PolynomialMutation(
        property("pm.rate", 1.0 / problem.numberOfVariables(), 1),
        property("pm.distributionIndex", 20, Double.MAX_VALUE));
  }

  private double property(String key, double fallback, double max) {
    usedProperties.add(key);
    double value =
        search.id().algorithm().properties().entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(key))
            .mapToDouble(entry -> Numbers.parse("'" + key + "'", entry.getValue()))
            .findFirst()
            .orElse(fallback);
    Check.that(
        value >= 0 && value <= max,
        "'%s' must be %s, but is %s",
        key,
        max == 1 ? "from 0 to 1" : "0 or more",
        Numbers.exact(value));
    return value;
  }
}
