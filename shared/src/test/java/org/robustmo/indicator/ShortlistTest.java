package org.robustmo.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.robustmo.Plain;
import org.robustmo.outcome.Outcomes;
import org.robustmo.value.Robustness;

class ShortlistTest {
  private static final List<String> ROBUSTNESS =
      List.of(
          "str(cvar(0.7))",
          "str(var(0.6))",
          "str(chi2(0.3))",
          "rts(mean)",
          "rts(mvar(0.6))",
          "str(best)");
  private static final List<String> INDICATORS =
      List.of("hv", "r2", "r2(chebyshev)", "r2(lp(2,2))", "igd+", "igd(1,2)");

  @Property(seed = "31", tries = 120)
  void eachPickIsWhatScoringEveryExtensionWouldChoose(@ForAll long seed) {
    var random = new Random(seed);
    int objectives = 2 + random.nextInt(2);
    // Each has two scenarios or more, so that no subset is scored exactly while the whole is
    // estimated.
    List<Outcomes> designs =
        Plain.outcomes(Plain.designs(random, objectives)).stream()
            .filter(design -> design.size() > 1)
            .limit(7)
            .toList();
    Indicator indicator = Indicator.parse(INDICATORS.get(random.nextInt(INDICATORS.size())));
    Scorer scorer =
        Scorer.of(
                Plain.identity(objectives),
                Robustness.parse(ROBUSTNESS.get(random.nextInt(ROBUSTNESS.size()))))
            .withDirections(128)
            .withTargets(
                Stream.generate(() -> random.doubles(objectives).toArray())
                    .limit(9)
                    .toArray(double[][]::new));
    double sign = indicator.higherIsBetter() ? 1 : -1;
    ToDoubleFunction<Stream<Integer>> merit =
        set -> sign * scorer.score(indicator, set.map(designs::get).toList()).value();

    List<Pick> picks = scorer.shortlist(indicator, designs, 99);

    List<Integer> order = picks.stream().map(Pick::design).toList();
    assertThat(order).hasSameSizeAs(designs).doesNotHaveDuplicates();
    for (int place = 0; place < order.size(); place++) {
      List<Integer> above = order.subList(0, place);
      double reached = merit.applyAsDouble(order.subList(0, place + 1).stream());
      assertThat(sign * picks.get(place).value()).isCloseTo(reached, within(1e-9));
      for (int later : order.subList(place + 1, order.size())) {
        double instead = merit.applyAsDouble(Stream.concat(above.stream(), Stream.of(later)));
        assertThat(instead).isLessThan(reached + 1e-9);
        if (instead == reached) {
          assertThat(merit.applyAsDouble(Stream.of(later)))
              .isLessThan(merit.applyAsDouble(Stream.of(order.get(place))) + 1e-9);
        }
      }
    }
  }

  @Test
  void copiesKeepTheirOrderAndInfeasibleDesignsComeLast() {
    Outcomes fair = Outcomes.of(new double[] {0.5, 0.5});
    List<Outcomes> designs = List.of(Outcomes.of(new double[] {1, 1}).asInfeasible(), fair, fair);
    assertThat(
            Scorer.of(Plain.identity(2), Robustness.parse("rts(mean)"))
                .shortlist(Indicator.hypervolume(), designs, 3))
        .containsExactly(new Pick(1, 0.25), new Pick(2, 0.25), new Pick(0, 0.25));
  }
}
