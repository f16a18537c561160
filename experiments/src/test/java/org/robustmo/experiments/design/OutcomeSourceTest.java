package org.robustmo.experiments.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.robustmo.outcome.Outcomes;

class OutcomeSourceTest {
  private final List<List<Design>> asked = new ArrayList<>();

  private final OutcomeSource doubling =
      designs -> {
        asked.add(designs);
        return designs.stream()
            .map(
                design ->
                    Outcomes.of(new double[] {2 * Double.parseDouble(design.values().get(0))}))
            .toList();
      };

  private static List<Design> designs(int... values) {
    return Arrays.stream(values).mapToObj(value -> new Design(List.of("" + value))).toList();
  }

  @Test
  void onlyWhatNoStoreHoldsIsAskedForAndEachDesignOnce() {
    OutcomeSource.Store stored =
        wanted -> Map.of(designs(2).get(0), Outcomes.of(new double[] {-1}));
    OutcomeSource source = doubling.behind(stored).behind(new OutcomeCache(10));

    assertThat(source.of(designs(3, 2, 1, 3)))
        .extracting(outcomes -> outcomes.get(0, 0))
        .containsExactly(6.0, -1.0, 2.0, 6.0);
    source.of(designs(1, 2));
    source.of(designs(4, 1));

    assertThat(asked).containsExactly(designs(3, 1), designs(4));
  }

  @Test
  void aFullCacheForgetsWhatWasUsedLeastRecently() {
    OutcomeSource source = doubling.behind(new OutcomeCache(2));

    Stream.of(1, 2, 1, 3, 1, 2).forEach(value -> source.of(designs(value)));

    assertThat(asked).containsExactly(designs(1), designs(2), designs(3), designs(2));
    assertThat(source.of(designs(5, 6, 7)))
        .extracting(outcomes -> outcomes.get(0, 0))
        .containsExactly(10.0, 12.0, 14.0);
  }
}
