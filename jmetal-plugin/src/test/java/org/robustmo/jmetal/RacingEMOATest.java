package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class RacingEMOATest {
  @BeforeEach
  void seed() {
    JMetalRandom.getInstance().setSeed(1);
  }

  @Test
  @Tag("slow")
  void aFourteenthOfTheRocketGridsSimulationsComesCloseToIt() {
    var problem = RobustProblem.of(BuiltIns.rocketInjector());
    var racing =
        new RacingEMOA<>(
            problem,
            40,
            Budget.ofSimulations(80_000),
            new SBXCrossover(0.9, 20),
            new PolynomialMutation(0.5, 20));
    racing.run();

    assertThat(RobustIndicator.hypervolume(problem).compute(racing.result()))
        .isCloseTo(0.27559, withinPercentage(0.5));
    assertThat(problem.simulations()).isBetween(80_000L - 441, 80_000L);
  }

  @Test
  void aMarginReachesTheSolutionsButNotTheObserver() {
    List<Boolean> observed = new ArrayList<>();
    var problem =
        RobustProblem.of(BuiltIns.named("tp1"))
            .withConstraint(Constraint.atMost("f1", 1).withHolds(Holds.worst().withMargin(0.5)))
            .withObserver((solution, outcomes) -> observed.add(outcomes.isFeasible()));
    var racing =
        new RacingEMOA<>(
            problem,
            10,
            Budget.ofSimulations(10_000),
            new SBXCrossover(0.9, 20),
            new PolynomialMutation(0.1, 20));
    racing.run();

    assertThat(racing.result())
        .hasSize(10)
        .allMatch(solution -> solution.variables().get(0) < 0.451);
    assertThat(observed).containsOnly(true);
  }
}
