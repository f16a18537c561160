package org.robustmo.experiments.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.robustmo.InvalidInputException;

/** Machines that do tasks, and try them again if a machine is lost. They need share no files. */
public interface Cluster extends AutoCloseable {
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

  /**
   * Sends the job. The result does one task and waits for it, so call it from as many threads as
   * there should be tasks under way.
   */
  <T extends Serializable, R extends Serializable> Function<T, R> send(Job<T, R> job);

  @Override
  void close();
}
