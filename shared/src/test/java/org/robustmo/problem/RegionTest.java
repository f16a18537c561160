package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RegionTest {
  private static final UncertainProblem<double[]> MIXTURE =
      UncertainProblem.builder("mixture")
          .variable("a", 0, 1)
          .variable("b", 0, 1)
          .variable("c", 0, 1)
          .minimise("cost")
          .build((x, scenario) -> new double[] {x[0]})
          .withLinearConstraint(new LinearConstraint(Map.of("a", 1.0, "b", 1.0, "c", 1.0), 1, 1));

  @Property(seed = "9", tries = 200)
  void theNearestMixtureIsTheProjectionOnTheSimplex(@ForAll long seed) {
    double[] point = new Random(seed).doubles(3, -1, 2).toArray();
    // The projection lowers all shares by one amount, and stops each at 0.
    double[] sorted = Arrays.stream(point).sorted().toArray();
    double amount =
        IntStream.range(0, 3)
            .mapToDouble(i -> (Arrays.stream(sorted, i, 3).sum() - 1) / (3 - i))
            .max()
            .orElseThrow();

    assertThat(MIXTURE.region().nearest(point))
        .containsExactly(
            Arrays.stream(point).map(x -> Math.max(0, x - amount)).toArray(), within(1e-10));
  }

  @Test
  void roundedSharesAreFeasibleAndWrongOnesAreNot() {
    assertThat(MIXTURE.simulate(new double[] {0.3333, 0.3333, 0.3333}).isFeasible()).isTrue();
    assertThat(MIXTURE.simulate(new double[] {0.3, 0.3, 0.3}).violations())
        .containsExactly(new double[] {0.1}, within(1e-12));
  }

  @Test
  void constraintsThatNothingMeetsOrThatNameNoVariableAreRefused() {
    assertThatThrownBy(
            () ->
                MIXTURE.withLinearConstraint(
                    new LinearConstraint(Map.of("a", 1.0, "b", 1.0), 1.1, 2)))
        .hasMessageContaining("no design");
    assertThatThrownBy(
            () -> MIXTURE.withLinearConstraint(new LinearConstraint(Map.of("sugar", 1.0), 0, 1)))
        .hasMessageContaining("unknown variable 'sugar'");
  }
}
