package org.robustmo.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

class RocketInjectorTest {
  /** The published coefficients: each term's letters, then face, length and tip. */
  private static final String TERMS =
      """
      - 0.692 0.153 0.370; a 0.477 -0.322 -0.205; h -0.687 0.396 0.0307; o -0.080 0.424 0.108;
      t -0.0650 0.0226 1.019; aa -0.167 0.175 -0.135; ha -0.0129 0.0185 0.0141;
      hh 0.0796 -0.0701 0.0998; oa -0.0634 -0.251 0.208; oh -0.0257 0.179 -0.0301;
      oo 0.0877 0.0150 -0.226; ta -0.0521 0.0134 0.353; th 0.00156 0.0296 0;
      to 0.00198 0.0752 -0.0497; tt 0.0184 0.0192 -0.423; haa 0 0 0.202; oaa 0 0 -0.281;
      hha 0 0 -0.342; hho 0 0 -0.245; ooh 0 0 0.281; tta 0 0 -0.184; hao 0 0 -0.281""";

  private static final UncertainProblem<double[]> ROCKET = BuiltIns.rocketInjector();

  private static double hypervolume(Stream<double[]> designs) {
    return Scorer.of(ROCKET.scale(), Robustness.str(Risk.cvar(0.9)))
        .score(Indicator.hypervolume(), designs.map(ROCKET::simulate).toList())
        .value();
  }

  @Property(seed = "8", tries = 50)
  void followsThePublishedPolynomials(@ForAll long seed) {
    double[] v = new Random(seed).doubles(4).toArray();
    double[] expected = new double[3];
    for (String term : TERMS.split(";", -1)) {
      String[] parts = term.strip().split(" ", -1);
      double product =
          parts[0]
              .chars()
              .filter(c -> c != '-')
              .mapToDouble(c -> v["ahot".indexOf(c)])
              .reduce(1, (a, b) -> a * b);
      Arrays.setAll(expected, m -> expected[m] + product * Double.parseDouble(parts[m + 1]));
    }

    Outcomes outcomes =
        ROCKET.simulate(new double[] {v[0], v[1]}, Scenarios.of(new double[][] {{v[2], v[3]}}));

    assertThat(new double[] {outcomes.get(0, 0), outcomes.get(0, 1), outcomes.get(0, 2)})
        .containsExactly(expected, within(1e-14));
  }

  @Test
  void theWholeDesignGridHasTheKnownHypervolume() {
    assertThat(
            hypervolume(
                IntStream.range(0, 51 * 51)
                    .mapToObj(i -> new double[] {Math.floorDiv(i, 51) / 50.0, i % 51 / 50.0})))
        .isCloseTo(0.27559, withinPercentage(0.1));
  }

  @Test
  void thePapersFiveStartingDesignsHaveTheKnownHypervolume() {
    assertThat(
            hypervolume(
                Arrays.stream(
                    new double[][] {
                      {0.2, 0.84}, {0.3, 0.04}, {0.3, 0.06}, {0.72, 0.3}, {0.1, 0.64}
                    })))
        .isCloseTo(0.1249, withinPercentage(0.1));
  }
}
