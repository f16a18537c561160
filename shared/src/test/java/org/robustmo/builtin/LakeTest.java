package org.robustmo.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustmo.builtin.internal.LakeModel;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** The expected figures are those published for the model of Quinn, Reed and Keller (2017). */
class LakeTest {
  private final UncertainProblem<double[]> lake = BuiltIns.named("lake");

  private double[] simulate(Scenarios scenario, double... policy) {
    Outcomes outcomes = lake.simulate(policy, scenario);
    return IntStream.range(0, 4).mapToDouble(m -> outcomes.get(0, m)).toArray();
  }

  private double[] nominal(double... policy) {
    return simulate(lake.uncertainty().nominal(), policy);
  }

  @Test
  void theNominalCriticalLevelIsThePublishedOne() {
    assertThat(LakeModel.criticalLevel(0.42, 2)).isCloseTo(0.5445400016, within(1e-10));
  }

  @Test
  void aLakeThatRemovesMoreThanItEverRecyclesHasNoCriticalLevel() {
    assertThat(LakeModel.criticalLevel(0.51, 2)).isInfinite();
  }

  @Test
  void aRecklessPolicyHasItsPublishedOutcome() {
    double[] scenario = {
      0.3304288134, 2.1058475983, 0.0130001054, 0.0011540848, 0.9779786887, 0.0834822227
    };
    double[] policy = {
      0.217111669, 0.061744252, 0.866871918, 0.591563568, 1.013148722, 0.296061751
    };
    double[] outcome = simulate(Scenarios.of(new double[][] {scenario}), policy);
    assertThat(outcome[0]).isCloseTo(1.620467, within(5e-7));
    assertThat(outcome[1]).isCloseTo(3.115, within(1e-3));
    assertThat(outcome[2]).isEqualTo(1);
    assertThat(outcome[3]).isEqualTo(0.03);
  }

  @Test
  void aCautiousPolicyHasItsPublishedNominalOutcome() {
    double[] outcome =
        nominal(0.20563777, 0.236307245, 0.908419207, -0.026520699, 1.467816358, 0.403375018);
    double[] published = {0.2307, 0.1495, 0.9899, 1};
    for (int m = 0; m < published.length; m++) {
      assertThat(outcome[m]).isCloseTo(published[m], withinPercentage(1));
    }
  }

  @Test
  void zeroWeightsCountEquallyAndZeroRadiiAreSkipped() {
    assertThat(nominal(0.5, 1, 0, -0.3, 2, 0)).isEqualTo(nominal(0.5, 1, 0.7, -0.3, 2, 0.7));
    double leastBenefit = 0.4 * 0.01 * (1 - Math.pow(0.98, 100)) / (1 - 0.98);
    assertThat(nominal(0, 0, 1, 1, 0, 1)[0]).isCloseTo(leastBenefit, within(1e-12));
  }

  @Test
  void theNumberOfTracesIsAnArgument() {
    assertThat(BuiltIns.named("Lake (10)").name()).isEqualTo("lake(10)");
    assertThat(BuiltIns.named("lake(100)").name()).isEqualTo("lake");
    assertThatThrownBy(() -> BuiltIns.named("lake(0)")).hasMessageContaining("inflow traces");
    assertThatThrownBy(() -> BuiltIns.named("deb-gupta-1(3)")).hasMessageContaining("arguments");
  }
}
