package org.robustmo.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.cluster.Cluster;

/**
 * Each task is a Spark job of its own. So its result is in hand as soon as it ends, and a task that
 * keeps failing takes no other with it.
 */
record SparkCluster(JavaSparkContext context) implements Cluster {
  @Override
  public <T extends Serializable, R extends Serializable> Function<T, R> send(Job<T, R> job) {
    Broadcast<Job<T, R>> sent = context.broadcast(job);
    return task -> {
      try {
        return context
            .parallelize(List.of(task), 1)
            .map(each -> sent.value().perform(each, Path.of(SparkFiles.getRootDirectory())))
            .collect()
            .get(0);
      } catch (Exception e) { // Scala throws checked exceptions without declaring them.
        Throwable cause = e.getCause() instanceof InvalidInputException own ? own : e;
        throw new Lost("Spark gave up: " + firstLine(cause), e);
      }
    };
  }

  static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse(failure.toString());
  }

  @Override
  public void close() {
    context.close();
  }
}
