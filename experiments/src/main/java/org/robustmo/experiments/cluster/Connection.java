package org.robustmo.experiments.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Variables;

/** A command's cluster, which is connected when it is first needed. Thread-safe. */
public final class Connection implements AutoCloseable {
  /** Starts a thread for each task that waits, which keeps no process alive. */
  static final Executor THREADS =
      task -> {
        var thread = new Thread(task, "robustmo-cluster");
        thread.setDaemon(true);
        thread.start();
      };

  private final Supplier<Cluster> connector;
  private final Notes notes;
  private final AtomicInteger underWay = new AtomicInteger();
  private final BitSet numbers = new BitSet();
  private @Nullable Cluster cluster;
  private boolean isClosed;

  /** Connects to nothing yet. */
  public Connection(Supplier<Cluster> connector, Notes notes) {
    this.connector = connector;
    this.notes = notes;
  }

  /**
   * Whether the problem's calls are dear enough to be sent one by one, beneath this process's
   * journal. The work on any other is sent whole. Only designs that are numbers can travel exactly.
   */
  public static boolean takesCallsOf(ProblemSpec problem) {
    return (problem.source().isExternal() || problem.hasJournal())
        && problem.model().space() instanceof Variables;
  }

  /**
   * The same study, but the models whose {@linkplain #takesCallsOf calls it takes} send them here.
   */
  public StudySpec serving(StudySpec study) {
    Supplier<Cluster.Sent<ModelJob.Task, ModelJob.Reply>> job =
        new Lazy<>(
            () -> {
              try {
                return cluster().send(new ModelJob(new StudyBundle(study)));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    return study.withProblems(
        problem ->
            takesCallsOf(problem)
                ? problem.withSource(
                    new RemoteSpec(
                        problem.source(),
                        this::cores,
                        (described, where) ->
                            new RemoteModel(problem, described, where, this, job, notes)))
                : problem);
  }

  /** The cluster, which must not be closed. */
  public synchronized Cluster cluster() {
    if (cluster == null) {
      if (isClosed) {
        throw new SimulationException("the simulation was interrupted", null);
      }
      cluster = connector.get();
    }
    return cluster;
  }

  /** How many tasks are to be under way at once. */
  int cores() {
    return Math.min(Cluster.MOST_TASKS, cluster().cores());
  }

  /** Does a task, and tells it whether it is the only one under way. */
  <R> R counting(Function<Boolean, R> task) {
    try {
      return task.apply(underWay.getAndIncrement() == 0);
    } finally {
      underWay.decrementAndGet();
    }
  }

  /** The lowest number, from 1, that no worker of any model has or may be about to get. */
  synchronized int takeNumber() {
    int number = numbers.nextClearBit(1);
    numbers.set(number);
    return number;
  }

  synchronized void release(int number) {
    numbers.clear(number);
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    if (cluster != null) {
      cluster.close();
    }
  }
}
