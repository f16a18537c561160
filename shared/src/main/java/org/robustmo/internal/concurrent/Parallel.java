package org.robustmo.internal.concurrent;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and on whatever threads an executor can spare.
 *
 * <p>The caller waits only for tasks that have started, so calls may nest on one executor without
 * deadlock, and {@code Runnable::run} gives a plain loop.
 */
public final class Parallel {
  private static final int MAX_HELPERS = 1024;

  private final int count;

  /**
   * Dropped at the end. Helpers may wait long in a busy executor's queue, and must not hold the
   * work's data.
   */
  private volatile IntConsumer task;

  private final AtomicInteger next = new AtomicInteger();
  private final CountDownLatch unfinished;
  private final AtomicReferenceArray<@Nullable Throwable> failures;
  private volatile boolean stopped;

  private Parallel(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
    this.unfinished = new CountDownLatch(count);
    this.failures = new AtomicReferenceArray<>(count);
  }

  /**
   * Runs tasks 0 to {@code count - 1}. After a failure no more are started, and the failure of the
   * lowest-numbered task is thrown once the others have ended.
   */
  public static void forEach(int count, Executor executor, IntConsumer task) {
    var work = new Parallel(count, task);
    for (int helper = 1;
        helper < Math.min(count, MAX_HELPERS) && work.next.get() < count;
        helper++) {
      executor.execute(work::drain);
    }
    work.drain();
    try {
      work.finish();
    } finally {
      work.task = i -> {};
    }
  }

  /** As {@link #forEach}, returning the results in task order. */
  public static <T> List<T> map(int count, Executor executor, IntFunction<T> task) {
    var results = new AtomicReferenceArray<T>(count);
    forEach(count, executor, i -> results.set(i, task.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /**
   * Where a piece starts, when so many items are divided into nearly equal pieces. The next one's
   * start is its end.
   */
  public static int startOf(int piece, int pieces, int items) {
    return (int) ((long) items * piece / pieces);
  }

  private void drain() {
    for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
      try {
        if (!stopped) {
          task.accept(i);
        }
      } catch (RuntimeException | Error e) {
        failures.set(i, e);
        stopped = true;
      } finally {
        unfinished.countDown();
      }
    }
  }

  private void finish() {
    try {
      unfinished.await();
    } catch (InterruptedException e) {
      stopped = true;
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    for (int i = 0; i < count; i++) {
      if (failures.get(i) instanceof RuntimeException e) {
        throw e;
      } else if (failures.get(i) instanceof Error e) {
        throw e;
      }
    }
  }
}
