package org.robustmo.experiments.cli;

import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.cluster.Cluster;
import org.robustmo.experiments.cluster.Connection;
import org.robustmo.internal.text.Notes;
import picocli.CommandLine.Option;

/** The {@code --spark} option. */
final class SparkOption {

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Spread the work over a Spark cluster, such as local[4] or spark://host:7077.")
  private @Nullable String master;

  /**
   * The cluster, as yet unconnected, if one is wanted. It is refused at once if Spark is not there.
   */
  @Nullable Connection connection(Notes notes) {
    String address = master;
    if (address == null) {
      return null;
    }
    Cluster.Provider provider = Cluster.provider();
    return new Connection(() -> provider.connect(address), notes);
  }

  /** Threads to wait for tasks on. They are daemons, and end by themselves once idle. */
  static Executor waiters() {
    return new ForkJoinPool(Cluster.MOST_TASKS);
  }
}
