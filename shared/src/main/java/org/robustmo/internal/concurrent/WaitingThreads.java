package org.robustmo.internal.concurrent;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Threads that wait for a model's workers. They do next to no computing, so the cores do not limit
 * them.
 */
public final class WaitingThreads {
  /** With a second thread for each worker, the next call is always in the model's queue already. */
  private static final int PER_WORKER = 2;

  private static final int IDLE_SECONDS = 5;

  private WaitingThreads() {}

  /**
   * Enough to keep so many workers busy, even if each simulation is a single call. Tasks begin in
   * the order of their arrival. The threads are daemons, and end by themselves once idle.
   */
  public static Executor forWorkers(int workers) {
    int count = PER_WORKER * workers;
    var pool =
        new ThreadPoolExecutor(
            count,
            count,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            WaitingThreads::daemon);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  private static Thread daemon(Runnable task) {
    var thread = new Thread(task, "robustmo-simulation");
    thread.setDaemon(true);
    return thread;
  }
}
