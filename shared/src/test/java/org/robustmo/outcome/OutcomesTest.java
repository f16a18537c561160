package org.robustmo.outcome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutcomesTest {
  private final Outcomes outcomes =
      Outcomes.weighted(new double[][] {{1, 10}, {2, 20}, {3, 30}}, new double[] {1, 4, 3})
          .withOutputs(Map.of("heat", new double[] {7, 8, 9}));
  private final BitSet second = BitSet.valueOf(new long[] {0b010});

  @Test
  void aPenalisedScenarioIsWorseThanAnyOtherInEachSense() {
    Outcomes penalised =
        outcomes.penalising(
            second, List.of(Objective.minimise("cost"), Objective.maximise("yield")));

    assertThat(penalised.column(0)).containsExactly(1, 1e100, 3);
    assertThat(penalised.column(1)).containsExactly(10, -1e100, 30);
    assertThat(penalised.output("heat")).containsExactly(7, Double.NaN, 9);
    assertThat(penalised.asInfeasible().penalised()).isEqualTo(second);
    assertThat(penalised.failedScenarios()).isOne();
    assertThat(outcomes.column(0)).containsExactly(1, 2, 3);
  }

  @Test
  void aSkippedScenarioGivesItsProbabilityToTheOthers() {
    Outcomes skipped = outcomes.skipping(second);

    assertThat(skipped.column(0)).containsExactly(1, 3);
    assertThat(skipped.output("heat")).containsExactly(7, 9);
    assertThat(skipped.probabilities().toArray()).containsExactly(0.25, 0.75);
    assertThat(skipped.scenarios()).containsExactly(0, 2);
    assertThat(skipped.failedScenarios()).isOne();
  }
}
