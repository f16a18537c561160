package org.robustmo.experiments.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;

/**
 * The job that keeps a study's models open on each machine, and does the driver's tasks with them.
 */
final class ModelJob implements Cluster.Job<ModelJob.Task, ModelJob.Reply> {
  private static final long serialVersionUID = 1L;

  /** A process that has begun to shut down is gone within about so long. */
  private static final long SHUTDOWN_NANOS = TimeUnit.SECONDS.toNanos(30);

  /** Something to do with a model. It must not capture anything that cannot travel. */
  interface Action<R extends Serializable> extends Serializable {
    R on(HostedModel model);
  }

  /** It names the driver's results folder, if there is one. */
  record Task(String problem, @Nullable String results, Action<?> action) implements Serializable {}

  record Reply(Serializable value, HostedModel.Report report) implements Serializable {}

  private final StudyBundle bundle;
  private final ConcurrentHashMap<String, HostedModel> models = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<Path, Lock> turns = new ConcurrentHashMap<>();

  ModelJob(StudyBundle bundle) {
    this.bundle = bundle;
  }

  @Override
  public Reply perform(Task task, Path scratch) throws IOException {
    StudySpec study = bundle.open(scratch).study();
    HostedModel model =
        models.computeIfAbsent(task.problem(), name -> host(study.problem(name), task.results()));
    Serializable value = task.action().on(model);
    // What a simulator does while its machine is stopping it says nothing of a design. The cluster
    // would send the task here again if it failed at once.
    if (isShuttingDown()) {
      LockSupport.parkNanos(SHUTDOWN_NANOS);
      throw new IOException("the machine is shutting down");
    }
    return new Reply(value, model.report());
  }

  private HostedModel host(ProblemSpec problem, @Nullable String results) {
    Path folder = problem.source().files().folder().toAbsolutePath().normalize();
    return new HostedModel(
        problem,
        turns.computeIfAbsent(folder, unused -> new ReentrantLock(true)),
        Optional.ofNullable(results).map(Path::of).filter(Files::isDirectory));
  }

  private static boolean isShuttingDown() {
    try {
      return Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
