package org.robustmo.experiments.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.robustmo.InvalidInputException;

/** Machines that do tasks, and try them again if a machine is lost. They need share no files. */
public interface Cluster extends AutoCloseable {
  /** Stands for a machine where any will do. */
  String ANYWHERE = "";

  /** Each task under way takes one waiting thread, so there are never more than so many. */
  int MOST_TASKS = 1000;

  /** Connects to a cluster. The Spark module provides one as a service. */
  interface Provider {
    /** Connects to the cluster with this address. */
    Cluster connect(String master);
  }

  /** Work that is sent to each machine once, and does any number of tasks there. */
  interface Job<T, R> extends Serializable {
    /**
     * Does one task. Several threads may call this at once.
     *
     * @param scratch a folder that the cluster removes in the end
     */
    R perform(T task, Path scratch) throws IOException;
  }

  /** A job that has been sent. */
  interface Sent<T, R> {
    /**
     * Does one task and waits for it, so call this from as many threads as there should be tasks
     * under way.
     *
     * @param machine the one that is to do it if it soon has room, or {@link #ANYWHERE}
     * @throws Lost if the cluster gives up
     */
    Done<R> perform(T task, String machine);

    /** The same, on any machine. */
    default R perform(T task) {
      return perform(task, ANYWHERE).result();
    }
  }

  /**
   * A task's result.
   *
   * @param machine the one that gave it
   * @param lostAttempts how often the task was begun before, without a result
   */
  record Done<R>(R result, String machine, int lostAttempts) implements Serializable {}

  /** A task that the cluster has given up on. */
  final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** With the reason in words for the user. */
    public Lost(String reason, Throwable cause) {
      super(reason, cause);
    }
  }

  /** The provider on the class path. */
  static Provider provider() {
    return ServiceLoader.load(Provider.class)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--spark needs RobustMO's Spark module. Use ./robustmo in a checkout, which builds it, or see docs/clusters.md"));
  }

  /** Sends the job to each machine that gets one of its tasks. */
  <T extends Serializable, R extends Serializable> Sent<T, R> send(Job<T, R> job);

  /** How many tasks it can do at once, and at least 1. That changes as machines come and go. */
  int cores();

  @Override
  void close();
}
