package org.robustmo.experiments.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.Progress;
import org.robustmo.experiments.run.RunExecutor;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunCounts;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.internal.Check;

/** Makes the runs of cheap models on a cluster. A run's files come back as its task's result. */
public final class RemoteRuns implements RunExecutor {
  /** A run, by its place in the study, with the settings that it must have when it gets there. */
  private record Task(
      int problem,
      int algorithm,
      int seed,
      TreeMap<String, String> settings,
      @Nullable Searched searched)
      implements Serializable {}

  /** An earlier search of which only the scoring is left. */
  private record Searched(
      RunCounts cost, String versions, int revision, TreeMap<String, byte[]> files)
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
          "an executor reads the study differently. Its copy of a model's class may be out of date");

      try (var draft = new RunDraft(id, Files.createTempDirectory(scratch, "run"))) {
        Searched searched = task.searched();
        if (searched != null) {
          write(searched.files(), draft);
          draft.resume(searched.cost(), searched.versions(), searched.revision());
        }
        ResultsFolder.Made made = RunExecutor.here(study, models, Progress.SILENT).make(id, draft);

        return new Result(made, null, filesOf(draft));
      } catch (RunExecutor.Stopped e) {
        return new Result(null, e, new TreeMap<>());
      }
    }
  }

  private final StudySpec study;
  private final Cluster.Sent<Task, Result> remote;

  /** Sends the study to the cluster. */
  public RemoteRuns(StudySpec study, Cluster cluster) throws IOException {
    this.study = study;
    this.remote = cluster.send(new Job(new StudyBundle(study)));
  }

  @Override
  public ResultsFolder.Made make(RunId id, RunDraft draft) throws IOException {
    StoredRun earlier = draft.searched().orElse(null);
    Searched searched =
        earlier == null
            ? null
            : new Searched(earlier.cost(), earlier.versions(), earlier.revision(), filesOf(draft));
    Result result;
    try {
      result =
          remote.perform(
              new Task(
                  study.problems().indexOf(id.problem()),
                  study.algorithms().indexOf(id.algorithm()),
                  id.seed(),
                  new TreeMap<>(id.settings(study).values()),
                  searched));
    } catch (Cluster.Lost e) {
      throw new RunExecutor.Stopped(RunCounts.UNKNOWN, String.valueOf(e.getMessage()));
    }
    if (result.stopped() != null) {
      throw result.stopped();
    }
    write(result.files(), draft);
    return Objects.requireNonNull(result.made());
  }

  @SuppressWarnings("NonApiType") // It must be serialisable.
  private static TreeMap<String, byte[]> filesOf(RunDraft draft) throws IOException {
    var files = new TreeMap<String, byte[]>();
    try (Stream<Path> written = Files.list(draft.folder())) {
      for (Path file : written.toList()) {
        files.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
      }
    }
    return files;
  }

  private static void write(Map<String, byte[]> files, RunDraft draft) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(draft.folder().resolve(file.getKey()), file.getValue());
    }
  }
}
