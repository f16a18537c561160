package org.robustmo.experiments.framework.jmetal;

import static org.robustmo.experiments.algorithm.Catalogue.entry;
import static org.robustmo.experiments.algorithm.Catalogue.steadyState;
import static org.robustmo.experiments.algorithm.Limit.HYPERVOLUME;
import static org.robustmo.experiments.algorithm.Limit.NO_CONSTRAINTS;
import static org.robustmo.experiments.algorithm.Limit.REAL_VARIABLES;
import static org.robustmo.experiments.algorithm.Limit.REFERENCE_POINTS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.BudgetExceededException;
import org.robustmo.experiments.algorithm.Catalogue;
import org.robustmo.experiments.algorithm.Divisions;
import org.robustmo.experiments.algorithm.FlatObjectives;
import org.robustmo.experiments.algorithm.Limit;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Spread;
import org.robustmo.internal.text.AlgorithmProperties;
import org.robustmo.jmetal.QueuedEvaluation;
import org.robustmo.jmetal.RobustProblem;
import org.robustmo.problem.EvaluationQueue;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.gde3.GDE3;
import org.uma.jmetal.algorithm.multiobjective.ibea.IBEA;
import org.uma.jmetal.algorithm.multiobjective.mocell.MOCell;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.NSGAIII;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.NSGAIIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.util.ReferencePoint;
import org.uma.jmetal.algorithm.multiobjective.omopso.OMOPSO;
import org.uma.jmetal.algorithm.multiobjective.paes.PAES;
import org.uma.jmetal.algorithm.multiobjective.pesa2.PESA2;
import org.uma.jmetal.algorithm.multiobjective.randomsearch.RandomSearch;
import org.uma.jmetal.algorithm.multiobjective.spea2.SPEA2;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.algorithm.multiobjective.MOEADBuilder;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.algorithm.multiobjective.SMPSOBuilder;
import org.uma.jmetal.component.catalogue.common.solutionscreation.impl.RandomSolutionsCreation;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.SMSEMOAReplacement;
import org.uma.jmetal.component.catalogue.ea.selection.impl.RandomSelection;
import org.uma.jmetal.component.catalogue.ea.variation.impl.CrossoverAndMutationVariation;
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
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;
import org.uma.jmetal.util.neighborhood.impl.C9;
import org.uma.jmetal.util.ranking.Ranking;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;

/**
 * Sets up jMetal's algorithms so that each has the study's population, heeds constraints, and gives
 * its whole result as its result at any time after its first generation.
 */
@SuppressWarnings("serial") // The algorithms are Serializable only because jMetal's interface is.
final class JMetalAlgorithms<S extends Solution<?>> {
  static final Catalogue<Function<JMetalAlgorithms<?>, Algorithm<?>>> CATALOGUE =
      new Catalogue<>(
          List.of(
              entry("NSGAII", JMetalAlgorithms::nsgaII),
              entry("NSGAIII", JMetalAlgorithms::nsgaIII, REFERENCE_POINTS),
              steadyState("MOEAD", JMetalAlgorithms::moead, REFERENCE_POINTS, NO_CONSTRAINTS),
              entry("SPEA2", JMetalAlgorithms::spea2),
              steadyState("SMSEMOA", JMetalAlgorithms::smsEmoa, HYPERVOLUME),
              entry("GDE3", JMetalAlgorithms::gde3, REAL_VARIABLES),
              entry("SMPSO", JMetalAlgorithms::smpso, REAL_VARIABLES),
              entry("Random", JMetalAlgorithms::random),
              entry("IBEA", JMetalAlgorithms::ibea, HYPERVOLUME, NO_CONSTRAINTS),
              steadyState("MOCell", JMetalAlgorithms::mocell),
              Catalogue.<Function<JMetalAlgorithms<?>, Algorithm<?>>>entry(
                      "OMOPSO", JMetalAlgorithms::omopso, NO_CONSTRAINTS, REAL_VARIABLES)
                  .planningByItsBudget(),
              steadyState("PAES", JMetalAlgorithms::paes, NO_CONSTRAINTS),
              entry("PESA2", JMetalAlgorithms::pesa2, NO_CONSTRAINTS)));
  private static final int MOEAD_NEIGHBOURS = 20;

  /** A grid has at most 2 to the power of this many cells. */
  private static final int GRID_BITS = 16;

  private final Search search;
  private final int size;
  private final RobustProblem<S> problem;
  private final AlgorithmProperties properties;
  private final S example;

  private JMetalAlgorithms(
      Search search, RobustProblem<S> problem, AlgorithmProperties properties) {
    this.search = search;
    this.size = search.population();
    this.problem = problem;
    this.properties = properties;
    this.example = problem.createSolution();
  }

  /** The stock algorithm that the search names, if it suits the problem. */
  @SuppressWarnings(
      "unchecked") // Those for DoubleSolution have the limit that makes S stand for it.
  static <S extends Solution<?>> Algorithm<List<S>> create(
      Search search, RobustProblem<S> problem, AlgorithmProperties properties) {
    String name = search.algorithm().name();
    var parts = new JMetalAlgorithms<>(search, problem, properties);
    boolean allReal = parts.example instanceof DoubleSolution;
    var shape =
        new Limit.Shape(
            problem.numberOfObjectives(), problem.numberOfConstraints(), allReal, parts.size);
    var entry = CATALOGUE.find(name).orElseThrow(() -> CATALOGUE.unknown(name));
    return (Algorithm<List<S>>) entry.factoryFor(shape).apply(parts);
  }

  /** The component version: the classic one filters its result by dominance. */
  private Algorithm<List<S>> nsgaII() {
    return new NSGAIIBuilder<>(problem, size, size, crossover(), mutation())
        .setRanking(ranking())
        .setEvaluation(queued())
        .setTermination(budget())
        .build();
  }

  /** The parts of jMetal's own builder, which has no way to change its replacement. */
  private Algorithm<List<S>> smsEmoa() {
    var stock = new SMSEMOAReplacement<>(ranking());
    CrossoverOperator<S> crossover = crossover();
    return new EvolutionaryAlgorithm<>(
        "SMS-EMOA",
        new RandomSolutionsCreation<>(problem, size),
        queued(),
        budget(),
        new RandomSelection<>(crossover.numberOfRequiredParents()),
        new CrossoverAndMutationVariation<>(1, crossover, mutation()),
        (parents, children) -> {
          List<S> survivors = new ArrayList<>();
          whileFilled(
              Stream.concat(parents.stream(), children.stream()).toList(),
              () -> survivors.addAll(stock.replace(parents, children)));
          return survivors;
        });
  }

  private Algorithm<List<S>> ibea() {
    var deferring = new DeferringProblem<>(problem);
    return new IBEA<S>(
        deferring, size, size, Integer.MAX_VALUE, tournament(), crossover(), mutation()) {
      /** It merges a generation only on its way to the next, so it is the budget that stops it. */
      @Override
      public void run() {
        try {
          super.run();
        } catch (BudgetExceededException e) {
          if (e.isAfterRetries()) {
            throw e;
          }
        }
      }

      @Override
      public void calculateFitness(List<S> solutions) {
        deferring.evaluateDeferred();
        whileFilled(solutions, () -> super.calculateFitness(solutions));
      }
    };
  }

  private void whileFilled(List<S> solutions, Runnable selection) {
    FlatObjectives.whileFilled(
        solutions,
        Solution::objectives,
        (solution, values) -> System.arraycopy(values, 0, solution.objectives(), 0, values.length),
        selection);
  }

  /** It prunes blindly if each member has a cell to itself, so a front must cross fewer cells. */
  private Algorithm<List<S>> paes() {
    int objectives = problem.numberOfObjectives();
    IntPredicate isCoarse =
        count -> Math.pow(1 << count, objectives) - Math.pow((1 << count) - 1, objectives) < size;
    int coarse = IntStream.rangeClosed(2, bisections()).filter(isCoarse).max().orElse(1);
    return new PAES<>(problem, search.evaluations(), size, coarse, mutation());
  }

  /** It breeds half a population at a time, but counts a whole one. */
  private Algorithm<List<S>> pesa2() {
    var elite = new GridArchive<S>(size, bisections(), problem.numberOfObjectives());
    int counted = (int) Math.min(Integer.MAX_VALUE, 2L * search.evaluations() - size);
    return new PESA2<S>(problem, counted, size, size, 1, crossover(), mutation(), queued()) {
      @Override
      protected List<S> selection(List<S> newcomers) {
        newcomers.forEach(elite::add);
        return Stream.generate(() -> selectionOperator.execute(elite)).limit(size).toList();
      }

      @Override
      protected List<S> replacement(List<S> parents, List<S> children) {
        children.forEach(elite::add);
        return List.of();
      }

      @Override
      public List<S> result() {
        return elite.solutions();
      }
    };
  }

  /** The stock loop needs each design's objectives before it draws the next. */
  private Algorithm<List<S>> random() {
    var found = new NonDominatedSolutionListArchive<S>();
    return new RandomSearch<>(problem, search.evaluations()) {
      @Override
      public void run() {
        EvaluationQueue<S> queue = problem.evaluator().queue();
        for (int left = getMaxEvaluations(); left > 0; left -= size) {
          for (int i = 0; i < Math.min(left, size); i++) {
            queue.evaluate(problem.createSolution(), known -> found.add(known.solution()));
          }
          queue.receiveAll();
        }
      }

      @Override
      public List<S> result() {
        return found.solutions();
      }
    };
  }

  private Algorithm<List<S>> nsgaIII() {
    Divisions divisions = Divisions.of(problem.numberOfObjectives(), size);
    NSGAIIIBuilder<S> builder =
        new NSGAIIIBuilder<>(problem)
            .setNumberOfDivisions(divisions.outer())
            .setMaxIterations(search.generations())
            .setCrossoverOperator(crossover())
            .setMutationOperator(mutation())
            .setSelectionOperator(tournament())
            .setSolutionListEvaluator(queued());
    var algorithm =
        new NSGAIII<>(builder) {
          {
            referencePoints.addAll(innerLayer(divisions.inner()));
          }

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

  /** Reference points halfway to the middle of the simplex, which jMetal does not offer. */
  private List<ReferencePoint<S>> innerLayer(int divisions) {
    int objectives = problem.numberOfObjectives();
    List<ReferencePoint<S>> points = new ArrayList<>();
    if (divisions > 0) {
      new ReferencePoint<S>().generateReferencePoints(points, objectives, divisions);
    }
    points.forEach(point -> point.pos().replaceAll(value -> (value + 1.0 / objectives) / 2));
    return points;
  }

  /** It reads its weights from a file, which the jars lack. */
  private Algorithm<List<S>> moead() {
    Check.that(
        size >= MOEAD_NEIGHBOURS,
        "jMetal's MOEAD needs a population of at least %d",
        MOEAD_NEIGHBOURS);
    int objectives = problem.numberOfObjectives();
    List<String> weights = new ArrayList<>();
    for (double[] point : Spread.lattice(size, objectives - 1)) {
      Stream<String> words = Arrays.stream(Spread.weights(point)).mapToObj(Double::toString);
      weights.add(words.collect(Collectors.joining(" ")));
    }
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
                new ShuffledSequence(size),
                false)
            .setEvaluation(queued())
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
        problem, search.generations(), size, crossover(), mutation(), tournament(), queued(), 1) {
      /** The stock loop stops before its last generation can reach the archive. */
      @Override
      public void run() {
        super.run();
        selection(population);
      }
    };
  }

  /** It leaves its first population out of its count. */
  private Algorithm<List<S>> mocell() {
    int rows = (int) Math.sqrt(size);
    while (size % rows != 0) {
      rows--;
    }
    var grid = new C9<S>(rows, size / rows);
    int counted = search.evaluations() - size;
    return new MOCell<>(
        problem, counted, size, archive(), grid, crossover(), mutation(), tournament(), queued());
  }

  private Algorithm<List<DoubleSolution>> gde3() {
    var crossover =
        new DifferentialEvolutionCrossover(
            properties.rate("de.crossoverRate", 0.5),
            properties.amount("de.stepSize", 0.5),
            DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN);
    Check.that(size >= 4, "GDE3 needs a population of at least 4");
    var selection = new DifferentialEvolutionSelection();
    return new GDE3(
        problem.asDoubleProblem(),
        size,
        search.evaluations(),
        selection,
        crossover,
        queuedReals()) {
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
        .setEvaluation(queuedReals())
        .setTermination(budget())
        .build();
  }

  private Algorithm<List<DoubleSolution>> omopso() {
    double rate = properties.rate("mutationProbability", 1.0 / problem.numberOfVariables());
    return new OMOPSO(
        problem.asDoubleProblem(),
        queuedReals(),
        size,
        search.generations(),
        size,
        properties.amount("epsilon", 0.0075),
        new UniformMutation(rate, 0.5),
        new NonUniformMutation(rate, 0.5, search.generations()));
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

  private BinaryTournamentSelection<S> tournament() {
    return new BinaryTournamentSelection<>();
  }

  private QueuedEvaluation<S> queued() {
    return new QueuedEvaluation<>(problem);
  }

  @SuppressWarnings(
      "unchecked") // It is asked for only where the limits make S stand for DoubleSolution.
  private QueuedEvaluation<DoubleSolution> queuedReals() {
    return (QueuedEvaluation<DoubleSolution>) queued();
  }

  private Termination budget() {
    return new TerminationByEvaluations(search.evaluations());
  }

  private CrossoverOperator<S> crossover() {
    return new JMetalOperators(properties).crossover(example);
  }

  private MutationOperator<S> mutation() {
    return new JMetalOperators(properties).mutation(example);
  }
}
