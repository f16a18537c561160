package org.robustmo.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.BlockManagerId;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.cluster.Cluster;
import org.robustmo.internal.model.Job;
import scala.Tuple2;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Each task is a Spark job of its own. So its result is in hand as soon as it ends, and a task that
 * keeps failing takes no other with it.
 */
record SparkCluster(JavaSparkContext context) implements Cluster {
  private static final long SETTLING_NANOS = TimeUnit.SECONDS.toNanos(2);

  /**
   * Waits for the first executor, and then for as long as others keep joining. A command sizes its
   * threads by the cores that it finds at its start.
   */
  void awaitExecutors() {
    var unused = context.parallelize(List.of(0), 1).count();
    for (int before = 0; cores() > before; LockSupport.parkNanos(SETTLING_NANOS)) {
      before = cores();
    }
  }

  @Override
  public <T extends Serializable, R extends Serializable> Sent<T, R> send(Job<T, R> job) {
    Broadcast<Job<T, R>> sent = context.broadcast(job);
    return (task, machine) -> {
      try {
        return placed(task, machine)
            .map(
                each ->
                    new Done<>(
                        sent.value().perform(each, Path.of(SparkFiles.getRootDirectory())),
                        thisExecutor(),
                        TaskContext.get().attemptNumber()))
            .collect()
            .get(0);
      } catch (Exception e) { // Scala throws checked exceptions without declaring them.
        Throwable cause = e.getCause() instanceof InvalidInputException own ? own : e;
        throw new Lost("Spark gave up: " + firstLine(cause), e);
      }
    };
  }

  /** Spark waits for the executor for as long as {@code spark.locality.wait} says. */
  private <T> JavaRDD<T> placed(T task, String machine) {
    ClassTag<T> type = ClassTag$.MODULE$.apply(Object.class);
    Seq<String> places = seq(machine.equals(ANYWHERE) ? List.of() : List.of(machine));
    return new JavaRDD<>(
        context.sc().makeRDD(seq(List.of(new Tuple2<>(task, places))), type), type);
  }

  private static <T> Seq<T> seq(List<T> items) {
    return CollectionConverters.asScala(items).toList();
  }

  /** Its name, in the form that Spark reads as a preferred location. */
  private static String thisExecutor() {
    BlockManagerId id = SparkEnv.get().blockManager().blockManagerId();
    return "executor_" + id.host() + "_" + id.executorId();
  }

  @Override
  public int cores() {
    try {
      return Math.max(
          1, context.defaultParallelism() / context.sc().conf().getInt("spark.task.cpus", 1));
    } catch (IllegalStateException e) {
      return 1; // Spark has stopped, as the next task will say.
    }
  }

  static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse(failure.toString());
  }

  @Override
  public void close() {
    context.close();
  }
}
