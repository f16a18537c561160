package org.robustmo.benchmarks;

import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.infra.Blackhole;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.builtin.internal.LakeModel;
import org.robustmo.problem.UncertainProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** One lake design in its 64 scenarios: through each plugin, and by calling the model directly. */
@Fork(5) // The three differ by less than one JVM does from the next.
public class LakeEvaluation extends Timed {
  private final double[] design = {0.2, 0.24, 0.9, -0.03, 1.47, 0.4};
  private final UncertainProblem<double[]> lake = BuiltIns.named("lake");
  private final LakeModel model = new LakeModel(LakeModel.DEFAULT_TRACES);
  private final double[][] scenarios =
      IntStream.range(0, lake.scenarios().size())
          .mapToObj(lake.scenarios()::get)
          .toArray(double[][]::new);
  private final org.robustmo.moea.RobustProblem inMoea = org.robustmo.moea.RobustProblem.of(lake);
  private final org.robustmo.jmetal.RobustProblem<DoubleSolution> inJMetal =
      org.robustmo.jmetal.RobustProblem.of(lake);

  /** The simulations alone. */
  @Benchmark
  public void bare(Blackhole results) {
    for (double[] scenario : scenarios) {
      results.consume(model.simulate(design, scenario));
    }
  }

  /** Under the default robustness and formulation. */
  @Benchmark
  public Solution moea() {
    Solution solution = inMoea.newSolution();
    RealVariable.setReal(solution, design);
    inMoea.evaluate(solution);
    return solution;
  }

  /** Under the default robustness and formulation. */
  @Benchmark
  public DoubleSolution jmetal() {
    DoubleSolution solution = inJMetal.createSolution();
    for (int i = 0; i < design.length; i++) {
      solution.variables().set(i, design[i]);
    }
    return inJMetal.evaluate(solution);
  }
}
