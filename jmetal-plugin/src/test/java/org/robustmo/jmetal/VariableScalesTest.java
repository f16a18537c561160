package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class VariableScalesTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStockAlgorithmFindsATinyRateAndAListedSize(boolean normalised) {
    var plain =
        RobustProblem.of(
            UncertainProblem.builder("tuning")
                .variable(new Variable("rate", 1e-12, 1).withLogScale())
                .variable(Variable.listed("size", List.of("150", "100", "220", "120", "180")))
                .minimise("miss")
                .build(
                    (x, none) ->
                        new double[] {Math.abs(Math.log(x[0] / 1e-9)) + Math.abs(x[1] - 120)}));
    var problem = normalised ? plain.withNormalisation() : plain;
    JMetalRandom.getInstance().setSeed(1);
    var nsga =
        new NSGAIIBuilder<>(
                problem, 20, 20, new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20))
            .setTermination(new TerminationByEvaluations(1000))
            .build();
    nsga.run();
    List<String> best = problem.format(nsga.result().get(0));

    assertThat(Double.parseDouble(best.get(0))).isCloseTo(1e-9, withinPercentage(10));
    assertThat(best.get(1)).isEqualTo("120");
  }
}
