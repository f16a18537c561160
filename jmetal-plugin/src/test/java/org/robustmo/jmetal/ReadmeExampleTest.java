package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class ReadmeExampleTest {
  @Test
  void nsgaIIComesCloseToTheBestRocketFront() {
    JMetalRandom.getInstance().setSeed(1);

    var problem =
        RobustProblem.of(BuiltIns.rocketInjector()).withRobustness(Robustness.str(Risk.cvar(0.9)));
    var nsga =
        new NSGAIIBuilder<>(
                problem, 100, 100, new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20))
            .setTermination(new TerminationByEvaluations(5_000))
            .build();
    nsga.run();
    double volume = RobustIndicator.hypervolume(problem).compute(nsga.result());

    assertThat(volume).isCloseTo(0.27559, withinPercentage(1.5));
  }
}
