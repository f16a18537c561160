package org.robustmo.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.robustmo.Plain;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Contribution;

/** Risks of the user's own, which promise more or less than the built-in ones. */
public class OwnRiskTest {
  private static final Scale SCALE = Plain.identity(2);

  /** The lower of the means under two fixed distributions. */
  public static final class TwoViews implements Risk.FiniteFamily {
    @Override
    public List<double[]> family(Probabilities probabilities) {
      return List.of(new double[] {0.75, 0.25}, new double[] {0.25, 0.75});
    }
  }

  /** Not coherent, so it can make a length negative. */
  private static final Risk LESS_TWO =
      (values, probabilities) -> Risk.mean().value(values, probabilities) - 2;

  @Test
  void aFiniteFamilyThatIsNamedByItsClassIsStillListedExactly() {
    Robustness named = Robustness.parse("rts(dr(" + TwoViews.class.getName() + "))");
    Outcomes design = Outcomes.of(new double[] {1, 0}, new double[] {0, 1});
    // The boxes of (0.75, 0.25) and (0.25, 0.75).
    assertThat(Scorer.of(SCALE, named).score(Indicator.hypervolume(), List.of(design)).value())
        .isCloseTo(0.3125, within(1e-12));
  }

  @Test
  void aNegativeLengthHasNoVolume() {
    Scorer scorer = Scorer.of(SCALE, Robustness.str(LESS_TWO));
    List<Outcomes> designs = List.of(Outcomes.of(new double[] {0.5, 0.5}, new double[] {0.6, 0.4}));
    assertThat(scorer.score(Indicator.hypervolume(), designs).value()).isZero();
    assertThat(scorer.shortlist(Indicator.hypervolume(), designs, 1).get(0).value()).isZero();
  }

  @Test
  void aNegativeLengthCountsInR2ForScoresAndSearchesAlike() {
    Robustness robustness = Robustness.str(LESS_TWO);
    List<Outcomes> designs = List.of(Outcomes.of(new double[] {0.5, 0.5}, new double[] {0.5, 0.5}));
    Scorer scorer =
        Scorer.of(SCALE, robustness).withPreferences(Preferences.of(new double[] {1, 0}));
    assertThat(scorer.shortlist(Indicator.r2(), designs, 1).get(0).value()).isEqualTo(-1.5);
    assertThat(Contribution.of(false, Scalarisation.length(), robustness, SCALE).at(-1.5))
        .isEqualTo(-1.5);
  }
}
