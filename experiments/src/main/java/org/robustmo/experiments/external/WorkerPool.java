package org.robustmo.experiments.external;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;

/**
 * A model's workers, behind one queue. The calls of every thread go in the order of their arrival
 * to whichever worker is free. No process starts before it is needed. Thread-safe.
 */
public final class WorkerPool implements Model<double[]> {
  /**
   * A worker is given as many calls at once as take about so long, since handing over is not free.
   */
  private static final double PIECE_NANOS = 20e6;

  private static final int GROWTH = 4;

  private record Slot(Worker worker, Lock turn) {}

  /** Consecutive calls of a job, which one worker makes. */
  private record Piece(Job job, int start, int end) {}

  private final List<Slot> slots;
  private final Supplier<Turns.Turn> turns;

  /** How many workers may be busy at present. */
  private final IntSupplier width;

  private final ExecutorService threads = Executors.newCachedThreadPool(Children::daemon);

  /** The one that worked last comes first, so that as few processes as possible are started. */
  private final Deque<Slot> idle;

  private final Deque<Job> queue = new ArrayDeque<>();
  private int pieceSize = 1;

  WorkerPool(int count, Supplier<Worker> worker, Turns turns) {
    this(count, () -> count, worker, turns::await);
  }

  /** Up to so many workers that take no turns, of which a changing number may be busy at once. */
  public WorkerPool(int count, IntSupplier width, Supplier<Worker> worker) {
    this(count, width, worker, () -> () -> {});
  }

  private WorkerPool(
      int count, IntSupplier width, Supplier<Worker> worker, Supplier<Turns.Turn> turns) {
    this.width = width;
    this.slots =
        Stream.generate(() -> new Slot(worker.get(), new ReentrantLock(true)))
            .limit(count)
            .toList();
    this.idle = new ArrayDeque<>(slots);
    this.turns = turns;
  }

  @Override
  public void run(Calls<double[]> calls) throws CallFailure {
    run(new Job(calls, true));
  }

  /** As {@link #run}, but no request is divided for the sake of other workers. */
  public void runUndivided(Calls<double[]> calls) throws CallFailure {
    run(new Job(calls, false));
  }

  private void run(Job job) throws CallFailure {
    synchronized (this) {
      queue.add(job);
    }
    dispatch();
    try {
      job.ended.await();
    } catch (InterruptedException e) {
      synchronized (this) {
        queue.remove(job);
      }
      throw Children.interrupted(e);
    }
    job.rethrow();
  }

  /** Starting or waking a thread is slow on a busy machine, so that is done without the lock. */
  private void dispatch() {
    for (Runnable task = assign(); task != null; task = assign()) {
      threads.execute(task);
    }
  }

  /** Gives an idle worker its first piece, if there are both. */
  private synchronized @Nullable Runnable assign() {
    if (idle.isEmpty() || queue.isEmpty() || busy() >= width.getAsInt()) {
      return null;
    }
    Slot slot = idle.pop();
    Piece first = claim(slot);
    return () -> work(slot, first);
  }

  private int busy() {
    return slots.size() - idle.size();
  }

  private Piece claim(Slot slot) {
    Job job = queue.element();
    int share = job.isDivided ? (job.calls.size() - 1) / width.getAsInt() + 1 : job.calls.size();
    int most = slot.worker().takesWholeShare(job.calls) ? share : Math.min(share, pieceSize);
    int size = Math.min(job.calls.size() - job.next, Math.max(most, slot.worker().fewestCalls()));
    job.next += size;
    job.underWay++;
    if (job.next == job.calls.size()) {
      queue.remove();
    }
    return new Piece(job, job.next - size, job.next);
  }

  @SuppressWarnings("try") // A turn is only held.
  private void work(Slot slot, Piece first) {
    for (Piece piece = first; piece != null; ) {
      long start = System.nanoTime();
      Throwable fault = null;
      slot.turn().lock();
      try (Turns.Turn turn = turns.get()) {
        slot.worker().run(piece.job().calls, piece.start(), piece.end());
      } catch (CallFailure | RuntimeException | Error e) {
        fault = e;
      } finally {
        slot.turn().unlock();
      }
      piece = next(slot, piece, fault, System.nanoTime() - start);
      // More workers may be allowed by now.
      dispatch();
    }
  }

  /** Settles a piece, and gives the worker's next one, if there is any. */
  private synchronized @Nullable Piece next(
      Slot slot, Piece done, @Nullable Throwable fault, long nanos) {
    Job job = done.job();
    if (fault == null) {
      int size = done.end() - done.start();
      double fitting = PIECE_NANOS * size / nanos;
      pieceSize = (int) Math.max(1, Math.min(fitting, GROWTH * (double) Math.max(size, pieceSize)));
    } else {
      job.fail(fault);
      queue.remove(job);
    }
    if (--job.underWay == 0 && (job.next == job.calls.size() || job.fault != null)) {
      job.ended.countDown();
    }
    if (queue.isEmpty() || busy() > width.getAsInt()) {
      idle.push(slot);
      return null;
    }
    return claim(slot);
  }

  /** Does something with each worker, as soon as that is between two pieces of work. */
  void forEach(Consumer<Worker> action) {
    Parallel.forEach(
        slots.size(),
        threads,
        i -> {
          Slot slot = slots.get(i);
          slot.turn().lock();
          try {
            action.accept(slot.worker());
          } finally {
            slot.turn().unlock();
          }
        });
  }

  /** Stops the workers, without waiting for their calls. */
  void close() {
    Parallel.forEach(slots.size(), threads, i -> slots.get(i).worker().stop());
  }

  /** One thread's calls. The pool's lock guards it. */
  private static final class Job {
    final Calls<double[]> calls;

    /** Whether its calls are shared out evenly among the workers. */
    final boolean isDivided;

    final CountDownLatch ended = new CountDownLatch(1);
    int next;
    int underWay;
    @Nullable Throwable fault;

    Job(Calls<double[]> calls, boolean isDivided) {
      this.calls = calls;
      this.isDivided = isDivided;
    }

    /** Whatever ends all the work counts before the failure of a call. */
    void fail(Throwable other) {
      if (fault instanceof CallFailure known) {
        fault =
            other instanceof CallFailure failure ? CallFailure.first(known, failure, calls) : other;
      } else if (fault == null) {
        fault = other;
      }
    }

    void rethrow() throws CallFailure {
      if (fault instanceof CallFailure failure) {
        throw failure;
      } else if (fault instanceof RuntimeException exception) {
        throw exception;
      } else if (fault instanceof Error error) {
        throw error;
      }
    }
  }
}
