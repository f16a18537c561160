package org.robustmo.experiments.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.Progress;
import org.robustmo.experiments.run.RunExecutor;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunCounts;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.experiments.store.RunId;
import org.robustmo.internal.Check;

/** Makes runs on a cluster. A run's files come back as its task's result. */
public final class RemoteRuns implements RunExecutor {
  /** A run, by its place in the study, with the settings that it must have when it gets there. */
  private record Task(int problem, int algorithm, int seed, TreeMap<String, String> settings)
      implements Serializable {}

  /** Exactly one of the first two is null. */
  private record Result(
      ResultsFolder.@Nullable Made made,
      RunExecutor.@Nullable Stopped stopped,
      TreeMap<String, byte[]> files)
      implements Serializable {}

  private record Job(StudyBundle bundle) implements Cluster.Job<Task, Result> {
    @Override
    public Result perform(Task task, Path scratch) throws IOException {
      StudySpec study = bundle.open(scratch).study();
      OpenModels models = bundle.open(scratch).models();
      var id =
          new RunId(
              study.problems().get(task.problem()),
              study.algorithms().get(task.algorithm()),
              task.seed());
      Check.that(
          id.settings(study).values().equals(task.settings()),
          "an executor reads the study differently. Its copy of a simulator's file may be out of date");
      var files = new TreeMap<String, byte[]>();
      try (var draft = new RunDraft(id, Files.createTempDirectory(scratch, "run"))) {
        ResultsFolder.Made made = RunExecutor.here(study, models, Progress.SILENT).make(id, draft);
        try {
          models.of(id.problem()).commit();
        } catch (SimulationException e) {
          throw new RunExecutor.Stopped(made.cost(), String.valueOf(e.getMessage()));
        }
        try (Stream<Path> written = Files.list(draft.folder())) {
          for (Path file : written.toList()) {
            files.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
          }
        }
        return new Result(made, null, files);
      } catch (RunExecutor.Stopped e) {
        return new Result(null, e, files);
      }
    }
  }

  private final StudySpec study;
  private final Function<Task, Result> remote;

  /** Sends the study to the cluster. */
  public RemoteRuns(StudySpec study, Cluster cluster) throws IOException {
    this.study = study;
    this.remote = cluster.send(new Job(new StudyBundle(study)));
  }

  @Override
  public ResultsFolder.Made make(RunId id, RunDraft draft) throws IOException {
    Result result;
    try {
      result =
          remote.apply(
              new Task(
                  study.problems().indexOf(id.problem()),
                  study.algorithms().indexOf(id.algorithm()),
                  id.seed(),
                  new TreeMap<>(id.settings(study).values())));
    } catch (Cluster.Lost e) {
      throw new RunExecutor.Stopped(RunCounts.UNKNOWN, String.valueOf(e.getMessage()));
    }
    if (result.stopped() != null) {
      throw result.stopped();
    }
    for (Map.Entry<String, byte[]> file : result.files().entrySet()) {
      Files.write(draft.folder().resolve(file.getKey()), file.getValue());
    }
    return Objects.requireNonNull(result.made());
  }
}
