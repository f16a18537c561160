package org.robustmo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void nestedCallsOnOneThreadPoolDoNotDeadlockAndKeepTheirOrder() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      assertThat(Parallel.map(3, pool, i -> Parallel.map(2, pool, j -> 10 * i + j)))
          .containsExactly(List.of(0, 1), List.of(10, 11), List.of(20, 21));
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aFailureReachesTheCallerAsItIsAndStopsLaterTasks() {
    var failure = new IllegalStateException();
    List<Integer> started = new ArrayList<>();
    IntConsumer task =
        i -> {
          started.add(i);
          if (i == 1) {
            throw failure;
          }
        };
    assertThatThrownBy(() -> Parallel.forEach(5, Runnable::run, task)).isSameAs(failure);
    assertThat(started).containsExactly(0, 1);
  }
}
