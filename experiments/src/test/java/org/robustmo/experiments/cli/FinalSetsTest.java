package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.SPEA2;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.robustmo.jmetal.RobustAlgorithmFactory;
import org.robustmo.jmetal.RobustProblem;
import org.robustmo.problem.Simulator;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.SearchContext;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** What a run ends with: distinct designs, even if its budget stopped it. */
public class FinalSetsTest extends StudyFolder {
  /** Every design is on the front. */
  public static final class Line implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] x, double[] u) {
      return new double[] {x[0] + u[0], 3 - x[0] + u[0]};
    }
  }

  /** Its first step evaluates the population, and each later one 100 children. */
  public static final class LongSteps extends SPEA2 {
    public LongSteps(Problem problem) {
      super(problem);
    }
  }

  /** Moves one solution through 0, 0.1, 0.2 and so on, in one long step, and keeps copies. */
  public static final class InPlace extends AbstractAlgorithm {
    private final NondominatedPopulation kept = new NondominatedPopulation();

    public InPlace(Problem problem) {
      super(problem);
    }

    @Override
    public String getName() {
      return "InPlace";
    }

    @Override
    protected void iterate() {
      Solution solution = problem.newSolution();
      for (int i = 0; i <= 10; i++) {
        RealVariable.setReal(solution.getVariable(0), i / 10.0);
        evaluate(solution);
        kept.add(solution.copy());
      }
    }

    @Override
    public NondominatedPopulation getResult() {
      return kept;
    }
  }

  /** Has a population of 100 and no end, whatever the study says. */
  public static final class Heedless implements RobustAlgorithmFactory<DoubleSolution> {
    @Override
    public Algorithm<List<DoubleSolution>> create(
        RobustProblem<DoubleSolution> problem,
        int population,
        int evaluations,
        Map<String, String> properties) {
      return new NSGAIIBuilder<>(
              problem, new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20), 100)
          .setMaxEvaluations(Integer.MAX_VALUE)
          .build();
    }
  }

  /** Keeps its first design for ever, tries seven in each step, and never looks at the budget. */
  public static final class Stubborn<S> implements SearchAlgorithm<S> {
    private final List<S> kept = new ArrayList<>();
    private SearchContext<S> context;

    @Override
    public void initialise(SearchContext<S> context) {
      this.context = context;
      kept.add(context.evaluator().evaluate(context.newSolution()).solution());
    }

    @Override
    public boolean step() {
      Stream.generate(context::newSolution).limit(7).forEach(context.evaluator()::evaluate);
      return true;
    }

    @Override
    public List<S> result() {
      return kept;
    }
  }

  private static String study(String framework, String type, String algorithms, String rest) {
    return """
        framework: %s
        problems:
          - name: line
            class: %s
            variables: [{name: x, min: 0, max: 3, type: %s}]
            uncertain: [{name: u, distribution: "uniform(0, 0.1)"}]
            objectives: [{name: f}, {name: g}]
            scenarios: {sobol: 2}
            reference: [4, 4]
            ideal: [0, 0]
        algorithms: [%s]
        seeds: 1
        indicators: hv
        %s
        """
        .formatted(framework, Line.class.getName(), type, algorithms, rest.replace("; ", "\n"));
  }

  private static String own(Class<?> type) {
    return "{class: " + type.getName() + "}";
  }

  private double[] designs(String label) throws IOException {
    return numbers("out/runs/line/" + label + "/seed-1/designs.csv", "x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void solutionsThatRoundToOneDesignAppearOnce(String framework) throws IOException {
    List<String> names =
        List.of("NSGAII", "SPEA2", "SMSEMOA", "GDE3", "SMPSO", "RobustEMOA", "RacingEMOA", "RTEA");
    run(
            study(framework, "integer", String.join(", ", names), "population: 8; evaluations: 80"),
            "out")
        .succeeded();

    for (String name : names) {
      assertThat(designs(name)).as(name).doesNotHaveDuplicates();
      assertThat(
              read("out/runs/line/" + name + "/seed-1/snapshots.csv")
                  .lines()
                  .map(row -> row.replaceAll(",d\\d+,", ",")))
          .as(name)
          .doesNotHaveDuplicates();
    }
    assertThat(designs("NSGAII")).containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  @Test
  void aSubclassIsStoppedAndScoredAsTheStockAlgorithmIs() throws IOException {
    String stock = "{name: SPEA2, properties: {offspringSize: 100}}";
    run(
            study(
                "moea",
                "real",
                own(LongSteps.class) + ", " + stock,
                "population: 10; evaluations: 150"),
            "out")
        .succeeded();

    assertThat(numbers("out/runs.csv", "evaluations")).containsExactly(150, 150);
    assertThat(designs("LongSteps")).hasSize(10).containsExactly(designs("SPEA2"));
  }

  @Test
  void aSolutionThatWasMovedAfterItsEvaluationIsLeftOut() throws IOException {
    run(study("moea", "real", own(InPlace.class), "population: 4; evaluations: 4"), "out")
        .succeeded();

    assertThat(designs("InPlace")).containsExactly(new double[] {0, 0.3, 0.6, 0.9}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 150})
  void aJMetalAlgorithmIsStoppedAndEndsOnlyWithDesignsThatItEvaluated(int budget)
      throws IOException {
    String study =
        study("jmetal", "real", own(Heedless.class), "population: 10; evaluations: " + budget);
    run(study + "scored: all\n", "out").succeeded();
    double[] tried = designs("Heedless");
    run(study, "final").succeeded();

    assertThat(numbers("final/runs.csv", "evaluations")).containsExactly(budget);
    double[] ended = numbers("final/runs/line/Heedless/seed-1/designs.csv", "x");
    assertThat(ended).hasSize(10);
    assertThat(tried).contains(ended);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void aSearchAlgorithmGetsItsUnfinishedStepButNotWhatItHadRejected(String framework)
      throws IOException {
    run(study(framework, "real", own(Stubborn.class), "population: 10; evaluations: 18"), "out")
        .succeeded();

    // One design, two whole steps, and three designs of the third.
    assertThat(numbers("out/runs.csv", "evaluations")).containsExactly(18);
    assertThat(designs("Stubborn")).hasSize(1 + 3);
  }
}
