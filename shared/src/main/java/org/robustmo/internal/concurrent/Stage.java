package org.robustmo.internal.concurrent;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A long piece of work that counts its steps, for a caller who shows progress. Thread-safe. */
public final class Stage implements AutoCloseable {
  /** An executor whose owner wants to know which stages are under way. */
  public interface Watcher extends Executor {
    /**
     * The stages that have begun and not ended, which add and remove themselves from any thread.
     */
    Collection<Stage> stages();
  }

  private final @Nullable Watcher watcher;
  private final String steps;
  private final long total;
  private final AtomicLong done = new AtomicLong();

  private Stage(@Nullable Watcher watcher, String steps, long total) {
    this.watcher = watcher;
    this.steps = steps;
    this.total = total;
  }

  /** The second executor, whose stages are shown wherever those of the first are. */
  public static Executor watchedAs(Executor first, Executor second) {
    if (!(first instanceof Watcher shown)) {
      return second;
    }
    return new Watcher() {
      @Override
      public void execute(Runnable task) {
        second.execute(task);
      }

      @Override
      public Collection<Stage> stages() {
        return shown.stages();
      }
    };
  }

  /**
   * * Begins a stage of the work that is given to this executor. Nobody sees one that has a single
   * step.
   *
   * @param steps what is counted, such as "designs simulated"
   */
  public static Stage begin(Executor executor, String steps, long total) {
    var stage =
        new Stage(total > 1 && executor instanceof Watcher watcher ? watcher : null, steps, total);
    if (stage.watcher != null) {
      stage.watcher.stages().add(stage);
    }
    return stage;
  }

  /** As {@link Parallel#map}, as a stage in which each task is a step. */
  public static <T> List<T> map(String steps, int count, Executor executor, IntFunction<T> task) {
    try (Stage stage = begin(executor, steps, count)) {
      return Parallel.map(
          count,
          executor,
          i -> {
            T result = task.apply(i);
            stage.advance();
            return result;
          });
    }
  }

  /** Counts one more step as done. */
  public void advance() {
    if (watcher != null) {
      done.incrementAndGet();
    }
  }

  @Override
  public void close() {
    if (watcher != null) {
      watcher.stages().remove(this);
    }
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%,d of %,d %s", done.get(), total, steps);
  }
}
