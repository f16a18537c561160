package org.robustmo.search.internal.emoa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.Plain;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Budget;
import org.robustmo.value.Robustness;

class DiversityTest {
  private static DiversityArchive<String> archiveOf(int size, Object... namesAndGains) {
    var archive = new DiversityArchive<String>(size);
    for (int i = 0; i < namesAndGains.length; i += 3) {
      Outcomes outcomes =
          Outcomes.of(new double[] {(double) namesAndGains[i + 1], (double) namesAndGains[i + 2]});
      archive.offer(
          (String) namesAndGains[i],
          Performance.of(outcomes, Plain.identity(2), Robustness.parse("rts(mean)")));
    }
    return archive;
  }

  @Test
  void theArchiveKeepsTheEndsOfAFrontEvenOutsideTheReference() {
    assertThat(
            archiveOf(3, "left", -5.0, 1.0, "a", 0.5, 0.5, "twin", 0.51, 0.49, "right", 1.0, -5.0)
                .members())
        .hasSize(3)
        .contains("left", "right");
  }

  @Test
  void aDominatedDesignLeavesBeforeACrowdedOne() {
    assertThat(
            archiveOf(3, "a", 0.5, 0.5, "behind", 0.1, 0.1, "b", 0.51, 0.49, "c", 0.52, 0.48)
                .members())
        .containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource({"1, 1000, 1000", "0.4, 350, 450", "0, 0, 20"})
  void theFrameworksOperatorsBreedTheirShareAndAllChildrenStayInBounds(
      double share, int least, int most) {
    var context = new PlainContext(BuiltIns.named("tp1"), Budget.UNLIMITED, 10, 1);
    var breeder = new Breeder<>(context, EmoaSettings.DEFAULT.withOperatorShare(share));

    DoubleSummaryStatistics values =
        Stream.generate(() -> breeder.child(context::newSolution))
            .limit(1000)
            .flatMapToDouble(Arrays::stream)
            .summaryStatistics();

    assertThat(context.bred).isBetween(least, most);
    assertThat(List.of(values.getMin(), values.getMax()))
        .allMatch(value -> value >= 0 && value <= 1);
  }

  @Test
  void aRungPassesOnAboutTheBestThirdAndNeverAChildWithoutMerit() {
    var halving = new SuccessiveHalving(2, 64);
    var random = new Random(1);

    double[] promoted =
        random
            .doubles(3000)
            .filter(loss -> halving.promotes(2, new Merit(0, loss, 0, 0)))
            .toArray();

    assertThat(halving.rungs()).containsExactly(2, 6, 18);
    assertThat(promoted.length).isBetween(850, 1100);
    assertThat(Arrays.stream(promoted).average().orElseThrow()).isGreaterThan(0.78);
    assertThat(halving.promotes(6, Merit.NONE)).isFalse();
  }
}
