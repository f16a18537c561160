package example;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.robustmo.indicator.Indicator;
import org.robustmo.jmetal.ComputeRobustIndicators;
import org.robustmo.jmetal.RobustProblem;
import org.robustmo.jmetal.SeededExperimentAlgorithm;
import org.robustmo.problem.Noise;
import org.uma.jmetal.algorithm.multiobjective.randomsearch.RandomSearch;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.component.impl.GenerateFriedmanTestTables;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** An ordinary jmetal-lab study, of NSGA-II against random search on ZDT1 under input noise. */
public final class NoisyStudy {
  private static final int RUNS = 5;

  private NoisyStudy() {}

  /** Writes the study under {@code target}. */
  public static void main(String[] args) throws IOException {
    var problem =
        RobustProblem.of(new ZDT1(6)).withNoise(Noise.normal(0, 0.02)).withReference(1.2, 3);
    var entry = new ExperimentProblem<>(problem);
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      var nsga =
          new NSGAIIBuilder<>(
                  problem, 40, 40, new SBXCrossover(0.9, 20), new PolynomialMutation(0.2, 20))
              .setTermination(new TerminationByEvaluations(2_000))
              .build();
      runs.add(new SeededExperimentAlgorithm<>(nsga, "NSGAII", entry, run));
      runs.add(
          new SeededExperimentAlgorithm<>(
              new RandomSearch<>(problem, 2_000), "Random", entry, run));
    }
    var experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("NoisyStudy")
            .setExperimentBaseDirectory("target")
            .setProblemList(List.of(entry))
            .setAlgorithmList(runs)
            .setIndependentRuns(RUNS)
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .build();

    new ExecuteAlgorithms<>(experiment).run();
    var robust =
        new ComputeRobustIndicators<>(experiment, Indicator.hypervolume(), Indicator.igdPlus());
    robust.run();
    new GenerateLatexTablesWithStatistics(robust.experiment()).run();
    new GenerateFriedmanTestTables<>(robust.experiment()).run();
  }
}
