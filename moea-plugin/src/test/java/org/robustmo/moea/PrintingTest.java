package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.moeaframework.core.variable.Permutation;
import org.robustmo.builtin.BuiltIns;

class PrintingTest {
  @Test
  void problemsIndicatorsAndSpacesPrintReadably() {
    var problem = RobustProblem.of(BuiltIns.rocketInjector());

    assertThat(problem)
        .hasToString("RobustProblem[rocket-injector, str(cvar(0.9)), own-direction]");
    assertThat(RobustIndicator.hypervolume(problem)).hasToString("RobustIndicator[hv]");
    assertThat(SolutionSpace.of(new Permutation("order", 3))).hasToString("SolutionSpace[order]");
  }
}
