package org.robustmo.experiments.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.robustmo.experiments.journal.DesignLocks.Claim;

class DesignLocksTest {
  private static Claim in(Object... scenarios) {
    return new Claim(List.of("0.5"), Optional.of(Set.of(scenarios)));
  }

  @Test
  @Timeout(60)
  void oneDesignIsSimulatedInOtherScenariosSideBySideButInTheSameOneInTurn()
      throws InterruptedException {
    var locks = new DesignLocks();
    locks.lock(in(1));
    locks.lock(in(2, 3));

    var any = new Thread(() -> locks.lock(new Claim(List.of("0.5"), Optional.empty())));
    any.start();
    locks.unlock(in(1));
    while (any.isAlive() && any.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }

    assertThat(any.isAlive()).isTrue();
    assertThat(in(3, 4).overlaps(in(2, 3))).isTrue();
    locks.unlock(in(2, 3));
    any.join();
  }
}
