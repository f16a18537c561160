package org.robustmo.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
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

  @Test
  void helpersThatNeverStartedDoNotHoldTheWorksData() {
    List<Runnable> queue = new ArrayList<>();
    WeakReference<int[]> watched = fillAndForget(queue::add);

    System.gc();

    assertThat(queue).hasSize(1);
    assertThat(watched.get()).isNull();
  }

  private static WeakReference<int[]> fillAndForget(Executor executor) {
    int[] values = new int[2];
    Parallel.forEach(2, executor, i -> values[i] = 1);
    return new WeakReference<>(values);
  }
}
