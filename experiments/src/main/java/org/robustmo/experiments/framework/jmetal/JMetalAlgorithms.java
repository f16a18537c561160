package org.robustmo.experiments.framework.jmetal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.experiments.framework.AlgorithmNames;
import org.robustmo.experiments.framework.CompatibilityCheck;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.store.ResultsLayout;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Spread;
import org.robustmo.jmetal.RobustEMOA;
import org.robustmo.jmetal.RobustProblem;
import org.robustmo.jmetal.SequentialAlgorithm;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.gde3.GDE3;
import org.uma.jmetal.algorithm.multiobjective.ibea.IBEA;
import org.uma.jmetal.algorithm.multiobjective.mocell.MOCell;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.NSGAIII;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.NSGAIIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.omopso.OMOPSO;
import org.uma.jmetal.algorithm.multiobjective.paes.PAES;
import org.uma.jmetal.algorithm.multiobjective.pesa2.PESA2;
import org.uma.jmetal.algorithm.multiobjective.randomsearch.RandomSearch;
import org.uma.jmetal.algorithm.multiobjective.spea2.SPEA2;
import org.uma.jmetal.component.algorithm.multiobjective.MOEADBuilder;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.algorithm.multiobjective.SMPSOBuilder;
import org.uma.jmetal.component.algorithm.multiobjective.SMSEMOABuilder;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.NonUniformMutation;
import org.uma.jmetal.operator.mutation.impl.UniformMutation;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.neighborhood.impl.C9;
import org.uma.jmetal.util.ranking.Ranking;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;
import org.uma.jmetal.util.sequencegenerator.impl.IntegerPermutationGenerator;

/**
 * Sets up jMetal's algorithms so that each has the study's population, heeds constraints, and gives
 * its whole answer as its result at any time after its first generation.
 */
@SuppressWarnings("serial") // The algorithms are Serializable only because jMetal's interface is.
final class JMetalAlgorithms<S extends Solution<?>> {
  private static final AlgorithmNames NAMES =
      AlgorithmNames.oursAnd(
          List.of(
              "NSGAII", "NSGAIII", "MOEAD", "SPEA2", "SMSEMOA", "GDE3", "SMPSO", "Random", "IBEA",
              "MOCell", "OMOPSO", "PAES", "PESA2"));
  private static final List<String> BLIND_TO_CONSTRAINTS =
      List.of("MOEAD", "IBEA", "OMOPSO", "PAES", "PESA2");
  private static final int MOEAD_NEIGHBOURS = 20;

  /** A grid has at most 2 to the power of this many cells. */
  private static final int GRID_BITS = 16;

  private final Search search;
  private final int size;
  private final RobustProblem<S> problem;
  private final JMetalOperators operators;
  private final S example;

  private JMetalAlgorithms(Search search, RobustProblem<S> problem) {
    this.search = search;
    this.size = search.population();
    this.problem = problem;
    this.operators = new JMetalOperators(search.id().algorithm().properties());
    this.example = problem.createSolution();
  }

  static List<String> names() {
    return NAMES.all();
  }

  /** The algorithm, if it suits the problem and has a use for each of the user's properties. */
  static <S extends Solution<?>> Algorithm<List<S>> create(
      Search search, RobustProblem<S> problem) {
    if (search.method().isPresent()) {
      return new SequentialAlgorithm<>(problem, search.method().get(), search.evaluations());
    }
    String name = NAMES.find(search.id().algorithm().name());
    CompatibilityCheck.requireTractable(name, problem.numberOfObjectives(), search);
    Check.that(
        !BLIND_TO_CONSTRAINTS.contains(name) || problem.numberOfConstraints() == 0,
        "jMetal's %s cannot handle constraints",
        name);
    var factory = new JMetalAlgorithms<>(search, problem);
    Algorithm<List<S>> algorithm = factory.named(name);
    factory.operators.requireAllUsed(name);
    return algorithm;
  }

  private Algorithm<List<S>> named(String name) {

    return switch (name) {
      case "RobustEMOA" ->
          new RobustEMOA<>(problem, size, search.evaluations(), crossover(), mutation())
              .setIndicator(Indicator.parse(operators.text("indicator", "hv")))
              .setDirections(operators.whole("directions", 0))
              .setBatchSize(operators.whole("batchSize", 1));
      // The component version: the classic one filters its result by dominance.
      case "NSGAII" ->
          new NSGAIIBuilder<>(problem, size, size, crossover(), mutation())
              .setRanking(ranking())
              .setTermination(budget())
              .build();
      case "NSGAIII" -> nsgaIII();
      case "MOEAD" -> moead();
      case "SPEA2" -> spea2();
      case "SMSEMOA" ->
          new SMSEMOABuilder<>(problem, size, crossover(), mutation())
              .setRanking(ranking())
              .setTermination(budget())
              .build();
      case "GDE3" -> real(name, this::gde3);
      case "SMPSO" -> real(name, this::smpso);
      case "OMOPSO" -> real(name, this::omopso);
      case "IBEA" ->
          new IBEA<>(
              problem,
              size,
              size,
              search.evaluations(),
              new BinaryTournamentSelection<>(),
              crossover(),
              mutation());
      case "MOCell" -> mocell();
      case "PAES" -> new PAES<>(problem, search.evaluations(), size, bisections(), mutation());
      // It breeds half a population at a time, but counts a whole one.
      case "PESA2" ->
          new PESA2<>(
              problem,
              (int) Math.min(Integer.MAX_VALUE, 2L * search.evaluations() - size),
              size,
              size,
              bisections(),
              crossover(),
              mutation(),
              new SequentialSolutionListEvaluator<>());
      default -> new RandomSearch<>(problem, search.evaluations());
    };
  }

  private Algorithm<List<S>> nsgaIII() {
    NSGAIIIBuilder<S> builder =
        new NSGAIIIBuilder<>(problem)
            .setNumberOfDivisions(CompatibilityCheck.divisions(problem.numberOfObjectives(), size))
            .setMaxIterations(search.generations())
            .setCrossoverOperator(crossover())
            .setMutationOperator(mutation())
            .setSelectionOperator(new BinaryTournamentSelection<>());
    var algorithm =
        new NSGAIII<>(builder) {
          @Override
          protected Ranking<S> computeRanking(List<S> solutions) {
            return ranking().compute(solutions);
          }

          @Override
          public List<S> result() {
            return getPopulation();
          }
        };
    algorithm.setMaxPopulationSize(size);
    return algorithm;
  }

  /** It reads its weights from a file, which the jars lack. */
  private Algorithm<List<S>> moead() {
    Check.that(
        size >= MOEAD_NEIGHBOURS,
        "jMetal's MOEAD needs a population of at least %d",
        MOEAD_NEIGHBOURS);
    int objectives = problem.numberOfObjectives();
    List<String> weights =
        Arrays.stream(Spread.lattice(size, objectives - 1))
            .map(
                point ->
                    Arrays.stream(Spread.weights(point))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ")))
            .toList();
    try {
      Path folder = Files.createTempDirectory("robustmo");
      try {
        Files.write(folder.resolve("W" + objectives + "D_" + size + ".dat"), weights);
        return new MOEADBuilder<>(
                problem,
                size,
                crossover(),
                mutation(),
                folder.toString(),
                new IntegerPermutationGenerator(size),
                false)
            .setTermination(budget())
            .build();
      } finally {
        ResultsLayout.deleteTree(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Algorithm<List<S>> spea2() {
    return new SPEA2<S>(
        problem,
        search.generations(),
        size,
        crossover(),
        mutation(),
        new BinaryTournamentSelection<>(),
        new SequentialSolutionListEvaluator<>(),
        1) {
      /** The stock loop stops before its last generation can reach the archive. */
      @Override
      public void run() {
        super.run();
        selection(population);
      }
    };
  }

  private Algorithm<List<S>> mocell() {
    int rows =
        IntStream.rangeClosed(1, (int) Math.sqrt(size))
            .filter(each -> size % each == 0)
            .max()
            .orElseThrow();
    return new MOCell<>(
        problem,
        search.evaluations(),
        size,
        archive(),
        new C9<>(rows, size / rows),
        crossover(),
        mutation(),
        new BinaryTournamentSelection<>(),
        new SequentialSolutionListEvaluator<>());
  }

  private Algorithm<List<DoubleSolution>> gde3() {
    var crossover =
        new DifferentialEvolutionCrossover(
            operators.rate("de.crossoverRate", 0.5),
            operators.amount("de.stepSize", 0.5),
            DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN);
    Check.that(size >= 4, "GDE3 needs a population of at least 4");
    return new GDE3(
        problem.asDoubleProblem(),
        size,
        search.evaluations(),
        new DifferentialEvolutionSelection(),
        crossover,
        new SequentialSolutionListEvaluator<>()) {
      /** The stock step throws if every pair has a winner, as is usual while all are infeasible. */
      @Override
      protected List<DoubleSolution> replacement(
          List<DoubleSolution> parents, List<DoubleSolution> children) {
        List<DoubleSolution> winners = new ArrayList<>();
        for (int i = 0; i < size; i++) {
          int order = dominanceComparator.compare(parents.get(i), children.get(i));
          if (order == 0) {
            return super.replacement(parents, children);
          }
          winners.add(order < 0 ? parents.get(i) : children.get(i));
        }
        return winners;
      }

      @Override
      public List<DoubleSolution> result() {
        return getPopulation();
      }
    };
  }

  private Algorithm<List<DoubleSolution>> smpso() {
    return new SMPSOBuilder(problem.asDoubleProblem(), size)
        .setArchive(archive())
        .setTermination(budget())
        .build();
  }

  private Algorithm<List<DoubleSolution>> omopso() {
    double rate = operators.rate("mutationProbability", 1.0 / problem.numberOfVariables());
    return new OMOPSO(
        problem.asDoubleProblem(),
        new SequentialSolutionListEvaluator<>(),
        size,
        search.generations(),
        size,
        operators.amount("epsilon", 0.0075),
        new UniformMutation(rate, 0.5),
        new NonUniformMutation(rate, 0.5, search.generations()));
  }

  @SuppressWarnings("unchecked") // The example shows that S stands for DoubleSolution.
  private Algorithm<List<S>> real(String name, Supplier<Algorithm<?>> algorithm) {
    Check.that(example instanceof DoubleSolution, "%s needs variables that are all real", name);
    return (Algorithm<List<S>>) algorithm.get();
  }

  /** The default ranking ignores constraints. */
  private Ranking<S> ranking() {
    return new FastNonDominatedSortRanking<>(new DominanceWithConstraintsComparator<>());
  }

  /** The default archive ignores constraints. */
  private <T extends Solution<?>> CrowdingDistanceArchive<T> archive() {
    return new CrowdingDistanceArchive<>(size, new DominanceWithConstraintsComparator<>());
  }

  /** The usual five bisections of each axis, or fewer if the grid would be too large. */
  private int bisections() {
    Check.that(
        problem.numberOfObjectives() <= GRID_BITS,
        "its grid overflows above %d objectives",
        GRID_BITS);
    return Math.min(5, GRID_BITS / problem.numberOfObjectives());
  }

  private Termination budget() {
    return new TerminationByEvaluations(search.evaluations());
  }

  private CrossoverOperator<S> crossover() {
    return operators.crossover(example);
  }

  private MutationOperator<S> mutation() {
    return operators.mutation(example);
  }
}
