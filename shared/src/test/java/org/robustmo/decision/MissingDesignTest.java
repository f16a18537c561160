package org.robustmo.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;

class MissingDesignTest {
  @Test
  void aDesignThatCouldNotBeSimulatedMeetsNoCondition() {
    Scale scale =
        Scale.of(List.of(Objective.minimise("cost")), new double[] {10}, new double[] {1});
    Outcomes dear = Outcomes.of(new double[] {5}, new double[] {1});
    Candidates candidates =
        Candidates.of(scale, List.of(dear, Outcomes.missing(1, dear.probabilities())));
    List<Condition> cheap = Condition.parseAll("cost<=2");

    assertThat(candidates.satisficing(1, cheap)).isZero();
    assertThat(candidates.satisficingInterval(1, cheap).value()).isZero();
    assertThat(candidates.satisficingDifference(0, 1, cheap).value()).isEqualTo(0.5);
  }
}
