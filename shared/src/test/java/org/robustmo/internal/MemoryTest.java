package org.robustmo.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.robustmo.InvalidInputException;

class MemoryTest {
  @Test
  void workBeyondTheHeapIsRefusedWithItsSizeAndAWayOut() {
    assertThatThrownBy(
            () -> Memory.requireValues(0x1p40, () -> "the outcomes", "use fewer designs"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "the outcomes would take 8,192.00 GB", "use fewer designs", "-Xmx12288g");
  }
}
