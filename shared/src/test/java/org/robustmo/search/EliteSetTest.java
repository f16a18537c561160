package org.robustmo.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EliteSetTest {
  private static boolean dominates(int[] a, int[] b) {
    return a[0] >= b[0] && a[1] >= b[1] && a[0] + a[1] > b[0] + b[1];
  }

  @Test
  void itHoldsJustTheMembersThatNothingDominatesHoweverTheyChange() {
    var random = new Random(1);
    var elite = new EliteSet<int[]>(EliteSetTest::dominates);
    List<int[]> all = new ArrayList<>();

    for (int step = 0; step < 1000; step++) {
      if (step % 4 == 0) {
        all.add(random.ints(2, 0, 30).toArray());
        elite.add(all.get(all.size() - 1));
      } else {
        List<int[]> among = step % 4 == 1 ? all : elite.members();
        int[] changed = among.get(random.nextInt(among.size()));
        changed[random.nextInt(2)] += random.nextInt(-6, 4);
        elite.update(changed);
      }
      Set<int[]> expected =
          all.stream()
              .filter(member -> all.stream().noneMatch(other -> dominates(other, member)))
              .collect(Collectors.toSet());
      assertThat(elite.members().size() == expected.size() && expected.containsAll(elite.members()))
          .as("step %d", step)
          .isTrue();
    }
  }
}
