package org.robustmo.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.robustmo.Plain;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Pick;
import org.robustmo.indicator.Scorer;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

public class ChoosingTest {
  /** The certain gain that an exponential utility finds as good as the uncertain one. */
  public record Entropic(double aversion) implements Risk {
    @Override
    public double value(double[] gains, Probabilities probabilities) {
      double sum = 0;
      for (int n = 0; n < gains.length; n++) {
        sum += probabilities.get(n) * Math.exp(-aversion * gains[n]);
      }
      return -Math.log(sum) / aversion;
    }
  }

  /** The product of the gains, each to the power of its weight. */
  public record Geometric() implements Scalarisation {
    @Override
    public double value(double[] gain, double[] weights, double[] ideal) {
      return Math.pow(gain[0], weights[0]) * Math.pow(gain[1], weights[1]);
    }
  }

  private static final List<Objective> OBJECTIVES =
      List.of(Objective.maximise("power"), Objective.maximise("water"));
  private static final Outcomes SEESAW = Outcomes.of(new double[] {9, 1}, new double[] {1, 9});
  private static final Outcomes STEADY = Outcomes.of(new double[] {4, 4}, new double[] {4, 4});

  @Test
  void rtsPicksTheSeesawAndStrTheSteadyDesign() {
    List<Outcomes> designs = List.of(SEESAW, STEADY);
    Scale scale = Scale.of(OBJECTIVES, new double[] {0, 0}, new double[] {10, 10});
    Robustness robustness = Robustness.str(Risk.mean());
    List<Pick> shortlist =
        Scorer.of(scale, robustness).shortlist(Indicator.hypervolume(), designs, 2);
    Candidates candidates = Candidates.of(scale, designs);
    int first = shortlist.get(0).design();
    double chance = candidates.satisficing(first, Condition.parseAll("power>=3, water>=3"));
    List<FrontPoint> front = candidates.front(robustness, Preferences.evenlySpread(101));

    assertThat(first).isEqualTo(1);
    assertThat(chance).isEqualTo(1);
    assertThat(front.get(50).values())
        .allSatisfy(value -> assertThat(value).isCloseTo(4, within(1e-12)));
    assertThat(
            Scorer.of(scale, Robustness.rts(Risk.mean()))
                .shortlist(Indicator.hypervolume(), designs, 1))
        .containsExactly(new Pick(0, 25));
    assertThat(candidates.regret(0)).isCloseTo(0.3, within(1e-12));
    assertThat(candidates.regret(1)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void frontsAskTheGivenExecutorForHelp() {
    List<Runnable> asked = new ArrayList<>();
    Candidates candidates =
        Candidates.of(Plain.identity(2), List.of(SEESAW, STEADY)).withExecutor(asked::add);
    Preferences directions = Preferences.evenlySpread(1025);

    List<FrontPoint> front = candidates.front(Robustness.str(Risk.mean()), directions);
    assertThat(asked).isNotEmpty();
    asked.clear();
    List<FrontPoint> statistic = candidates.frontStatistic(Risk.mean(), directions);
    assertThat(asked).isNotEmpty();

    for (FrontPoint diagonal : List.of(front.get(512), statistic.get(512))) {
      assertThat(diagonal.values())
          .allSatisfy(value -> assertThat(value).isCloseTo(4, within(1e-12)));
    }
  }

  @Test
  void theUsersOwnRiskAndScalarisationWorkAsObjectsAndByName() {
    Scale scale = Scale.of(OBJECTIVES, new double[2], new double[] {1, 1});
    double entropic = -Math.log((Math.exp(-18) + Math.exp(-2)) / 2) / 2;
    Robustness named = Robustness.parse("rts(" + Entropic.class.getName() + "(2))");
    Indicator r2 = Indicator.parse("r2(" + Geometric.class.getName() + ")");

    for (Robustness robustness :
        List.of(Robustness.rts(new Entropic(2)), Robustness.parse(named.toString()))) {
      assertThat(
              Scorer.of(scale, robustness).score(Indicator.hypervolume(), List.of(SEESAW)).value())
          .isCloseTo(entropic * entropic, within(1e-12));
      assertThat(
              Candidates.of(scale, List.of(SEESAW, STEADY))
                  .front(robustness, Preferences.evenlySpread(1))
                  .get(0)
                  .design())
          .hasValue(1);
    }
    Scorer scorer =
        Scorer.of(scale, Robustness.str(new Entropic(2)))
            .withPreferences(Preferences.of(new double[] {1, 1}));
    assertThat(scorer.shortlist(Indicator.parse(r2.toString()), List.of(SEESAW), 1).get(0).value())
        .isCloseTo(3, within(1e-12));
    assertThatThrownBy(() -> Risk.parse("java.lang.Object"))
        .hasMessageContaining("does not implement Risk");
  }

  @Test
  void copiesDoNotKnockEachOtherOutAndInfeasibleDesignsAreNoRivals() {
    Candidates candidates =
        Candidates.of(
            Plain.identity(2),
            List.of(
                STEADY,
                STEADY,
                Outcomes.of(new double[] {9, 9}, new double[] {9, 9}).asInfeasible()));
    assertThat(candidates.isUpperRobust(0)).isTrue();
    assertThat(candidates.isLowerRobust(0)).isTrue();
    assertThat(candidates.regret(0)).isZero();
  }
}
