package org.robustmo.experiments.framework;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.study.Study;
import org.robustmo.jmetal.RobustProblem;
import org.robustmo.jmetal.internal.ThreadRandom;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.JMetalLogger;

/** Runs each search as a jmetal-lab experiment of one run. */
final class JMetalFramework implements Framework {
  static final List<String> RUN_FILES = List.of("FUN", "VAR");
  private static final String TAG = "run";

  JMetalFramework() {
    // It logs several lines a run. Failures reach the user through us, with their causes.
    JMetalLogger.logger.setLevel(Level.OFF);
  }

  @Override
  public List<String> algorithms() {
    return JMetalAlgorithms.names();
  }

  @Override
  public void check(Search search) {
    JMetalAlgorithms.create(search, problem(search));
  }

  @Override
  public List<List<String>> run(Search search, Watcher watcher, Path folder) throws IOException {
    var algorithm = new WatchedAlgorithm(search, watcher);
    var problem = new ExperimentProblem<>(algorithm.problem, TAG);
    Experiment<DoubleSolution, List<DoubleSolution>> experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>(TAG)
            .setExperimentBaseDirectory(folder.toString())
            .setProblemList(List.of(problem))
            .setAlgorithmList(List.of(new ExperimentAlgorithm<>(algorithm, TAG, problem, 0)))
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setNumberOfCores(Runtime.getRuntime().availableProcessors())
            .build();
    new ExecuteAlgorithms<>(experiment) {
      /** The stock check prints to standard output, and retries a failed run five times. */
      @Override
      public List<ExperimentAlgorithm<?, ?>> checkTaskStatus() {
        return algorithm.started ? List.of() : List.copyOf(experiment.getAlgorithmList());
      }
    }.run();
    if (algorithm.failure != null) {
      throw algorithm.failure;
    }
    Path written = folder.resolve(Path.of(TAG, "data", TAG, TAG));
    for (String file : RUN_FILES) {
      Files.move(written.resolve(file + "0.csv"), folder.resolve(file + ".csv"));
    }
    ResultsFolder.deleteTree(folder.resolve(TAG));
    return algorithm.designs();
  }

  @Override
  public void summarise(Study study, List<RunScore> scores, Path folder) throws IOException {
    new JMetalTables(study, scores, folder).write();
  }

  private static RobustProblem<DoubleSolution> problem(Search search) {
    RunId id = search.id();
    return id.algorithm().configure(RobustProblem.of(id.problem().problem()), id.seed());
  }

  /**
   * Seeds the search, reports its progress, and keeps the failure that the runner would swallow.
   */
  @SuppressWarnings("serial") // Serializable only because jMetal's interface is.
  private static final class WatchedAlgorithm implements Algorithm<List<DoubleSolution>> {
    private final Search search;
    private final RobustProblem<DoubleSolution> problem;
    private Supplier<List<DoubleSolution>> answer = List::of;
    private boolean started;
    private @Nullable RuntimeException failure;

    WatchedAlgorithm(Search search, Watcher watcher) {
      this.search = search;
      RobustProblem<DoubleSolution> plain = problem(search);
      this.problem =
          plain.withObserver(
              (solution, outcomes) -> {
                // Not every algorithm has observers, but each one has dealt with a generation by
                // the time that it starts to evaluate the next.
                watcher.offer(this::designs);
                watcher.evaluated(plain.format(solution), outcomes);
              });
    }

    @Override
    public void run() {
      started = true;
      try {
        ThreadRandom.withSeed(
            search.id().seed(),
            () -> {
              JMetalAlgorithms.Prepared prepared = JMetalAlgorithms.create(search, problem);
              answer = prepared.answer();
              prepared.algorithm().run();
            });
      } catch (RuntimeException e) {
        failure = e;
        throw e;
      }
    }

    @Override
    public List<DoubleSolution> result() {
      return Crowding.cut(answer.get(), DoubleSolution::objectives, search.population());
    }

    List<List<String>> designs() {
      return result().stream().map(problem::format).toList();
    }

    @Override
    public String name() {
      return search.id().algorithm().name();
    }

    @Override
    public String description() {
      return search.id().toString();
    }
  }
}
