package org.robustmo.experiments.cli;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.cluster.Cluster;
import picocli.CommandLine.Option;

/** The {@code --spark} option. */
final class SparkOption {
  /** Each task under way takes one waiting thread. */
  private static final int MOST_TASKS_UNDER_WAY = 1000;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Spread the work over a Spark cluster, such as local[4] or spark://host:7077.")
  private @Nullable String master;

  /** The way to connect, if a cluster is wanted. It is refused at once if Spark is not there. */
  Optional<Supplier<Cluster>> cluster() {
    return Optional.ofNullable(master)
        .map(
            address -> {
              Cluster.Provider provider = Cluster.provider();
              return () -> provider.connect(address);
            });
  }

  /** Threads to wait for tasks on. They are daemons, and end by themselves once idle. */
  static Executor waiters() {
    return new ForkJoinPool(MOST_TASKS_UNDER_WAY);
  }
}
