package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.robustmo.builtin.BuiltIns;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;

class PrintingTest {
  @Test
  void problemsIndicatorsAndSpacesPrintReadably() {
    var problem = RobustProblem.of(BuiltIns.rocketInjector());

    assertThat(problem)
        .hasToString("RobustProblem[rocket-injector, str(cvar(0.9)), own-direction]");
    assertThat(RobustIndicator.hypervolume(problem)).hasToString("RobustIndicator[hv]");
    assertThat(SolutionSpace.of(new ZDT1(2)::createSolution)).hasToString("SolutionSpace[x1, x2]");
  }
}
