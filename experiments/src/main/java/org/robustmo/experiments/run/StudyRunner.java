package org.robustmo.experiments.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.study.FrameworkName;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Parallel;

/** Runs whatever a results folder still lacks. One failed run does not stop the others. */
public final class StudyRunner {
  private final RunExecutor runExecutor;
  private final ResultsFolder folder;
  private final Progress progress;
  private final Map<ExternalSimulator, UnconfirmedRuns> unconfirmed = new ConcurrentHashMap<>();

  /** Prepares to run into this folder. */
  public StudyRunner(RunExecutor runExecutor, ResultsFolder folder, Progress progress) {
    this.runExecutor = runExecutor;
    this.folder = folder;
    this.progress = progress;
  }

  /** Refuses a study in which some run cannot work, before anything is simulated or written. */
  public static void check(Study study, Framework framework) {
    Check.that(!study.algorithms().isEmpty(), "the study has no 'algorithms' to run");
    for (RunId id : RunId.allOf(study.withSeeds(1).withProblems(StudyProblem::withoutPilot))) {
      try {
        FrameworkName needed = id.problem().framework().orElse(study.framework());
        Check.that(
            needed == study.framework(),
            "a '%s' problem runs only under its own framework",
            needed);
        id.algorithm()
            .imported()
            .ifPresentOrElse(
                runs ->
                    IntStream.rangeClosed(1, study.seeds())
                        .forEach(seed -> runs.designs(id.problem(), seed)),
                () -> framework.check(Search.of(id, study)));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            "'"
                + id.algorithm().label()
                + "' cannot run on '"
                + id.problem().name()
                + "' in "
                + study.framework()
                + ": "
                + e.getMessage(),
            e);
      }
    }
  }

  /**
   * Does these runs, each on one thread, and stores each one or why it failed. Those that another
   * process is making are waited for last.
   */
  public void run(List<RunId> runs, Executor executor) {
    List<Search> searches = runs.stream().map(id -> Search.of(id, folder.study())).toList();
    progress.start(
        searches.stream()
            .collect(
                Collectors.toMap(
                    Search::id, search -> CallForecast.of(folder.study(), search).total())));
    List<Boolean> settled =
        Parallel.map(searches.size(), executor, i -> attempt(searches.get(i), false));
    List<Search> left =
        IntStream.range(0, searches.size())
            .filter(i -> !settled.get(i))
            .mapToObj(searches::get)
            .toList();
    Parallel.forEach(left.size(), executor, i -> attempt(left.get(i), true));
    unconfirmed.values().forEach(UnconfirmedRuns::confirm);
  }

  private boolean attempt(Search search, boolean wait) {
    try {
      boolean settled = folder.claim(search.id(), wait, () -> make(search));
      if (settled) {
        progress.runEnded(search.id());
      }
      return settled;
    } catch (IOException e) {
      // A disk that fails one run would fail the rest.
      throw new UncheckedIOException(e);
    }
  }

  private void make(Search search) throws IOException {
    try {
      folder.store(search.id(), draft -> runExecutor.make(search, draft));
      search
          .id()
          .problem()
          .simulator()
          .filter(unused -> folder.find(search.id()).isPresent())
          .ifPresent(
              simulator ->
                  unconfirmed
                      .computeIfAbsent(simulator, key -> new UnconfirmedRuns(key, folder))
                      .add(search.id()));
    } catch (RunExecutor.Stopped e) {
      folder.storeFailure(new FailedRun(search.id(), e.cost(), String.valueOf(e.getMessage())));
    }
  }
}
