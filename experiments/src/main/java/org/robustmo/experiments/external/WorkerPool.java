package org.robustmo.experiments.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;

/**
 * Long-lived simulator processes. A design's scenarios are shared among those that are idle. No
 * process starts before it is needed. Thread-safe.
 */
final class WorkerPool<W extends Worker> implements Model<double[]> {
  private final List<W> workers;
  private final BlockingDeque<W> idle;
  private final ExecutorService helpers = Executors.newCachedThreadPool(Children::daemon);

  /** Makes the program's workers from their numbers, which start at 1. */
  WorkerPool(Program program, IntFunction<W> worker) {
    workers = IntStream.rangeClosed(1, program.workers()).mapToObj(worker).toList();
    idle = new LinkedBlockingDeque<>(workers);
  }

  @Override
  public void run(Calls<double[]> calls) throws CallFailure {
    int count = calls.size();
    List<W> team = take(count);
    try {
      List<Optional<CallFailure>> failures =
          Parallel.map(
              team.size(),
              helpers,
              i ->
                  team.get(i)
                      .run(
                          calls,
                          Parallel.startOf(i, team.size(), count),
                          Parallel.startOf(i + 1, team.size(), count)));
      Optional<CallFailure> first = failures.stream().flatMap(Optional::stream).findFirst();
      if (first.isPresent()) {
        throw first.get();
      }
    } finally {
      idle.addAll(team);
    }
  }

  /** Waits for one worker, and takes as many more as are idle and can be used. */
  private List<W> take(int calls) {
    List<W> team = new ArrayList<>();
    try {
      team.add(idle.takeFirst());
    } catch (InterruptedException e) {
      throw Children.interrupted(e);
    }
    idle.drainTo(team, calls - 1);
    return team;
  }

  /** Does something with all the workers at once. */
  void forEach(Consumer<W> action) {
    Parallel.forEach(workers.size(), helpers, i -> action.accept(workers.get(i)));
  }
}
