package org.robustmo.jmetal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.jmetal.internal.ThreadRandom;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.solution.Solution;

/**
 * A run of a jmetal-lab study that is reproducible on any number of cores, and whose failure stops
 * the study with its cause. The stock class shares one generator between all runs, and swallows
 * errors. {@link ComputeRobustIndicators} has an example.
 *
 * <p>Different runs can go on at once, but one instance is not thread-safe. To give each run its
 * own stream, it puts a generator of its own into {@code JMetalRandom}, which passes all other
 * draws on to the former one.
 *
 * @param <S> the type of solution
 */
public final class SeededExperimentAlgorithm<S extends Solution<?>>
    extends ExperimentAlgorithm<S, List<S>> {
  private final Watched<S> watched;

  /**
   * A run whose seed is its number plus one.
   *
   * @param algorithm an instance that no other run uses. Only what it draws while it runs, on the
   *     run's own thread, comes from the seed
   * @param tag letters and digits, starting with a letter, since the stock steps paste it into R
   *     and LaTeX
   * @param problem the study's entry for the problem that the algorithm searches
   * @param run its number, from 0
   * @throws InvalidInputException if the tag has any other character
   */
  public SeededExperimentAlgorithm(
      Algorithm<List<S>> algorithm, String tag, ExperimentProblem<S> problem, int run) {
    this(new Watched<>(algorithm), tag, problem, run);
  }

  private SeededExperimentAlgorithm(
      Watched<S> watched, String tag, ExperimentProblem<S> problem, int run) {
    super(watched, tag, problem, run);
    Check.that(
        tag.matches("[A-Za-z][A-Za-z0-9]*"),
        "the tag '%s' would break jMetal's R and LaTeX. Use only letters and digits",
        tag);
    this.watched = watched;
  }

  @Override
  public void runAlgorithm(Experiment<?, ?> experiment) {
    watched.failure = null;
    ThreadRandom.withSeed(getRunId() + 1L, () -> super.runAlgorithm(experiment));
    RuntimeException failure = watched.failure;
    if (failure != null) {
      throw failure;
    }
  }

  @SuppressWarnings("serial") // Serializable only because jMetal's interface is.
  private static final class Watched<S> implements Algorithm<List<S>> {
    private final Algorithm<List<S>> algorithm;
    private @Nullable RuntimeException failure;

    Watched(Algorithm<List<S>> algorithm) {
      this.algorithm = algorithm;
    }

    @Override
    public void run() {
      try {
        algorithm.run();
      } catch (RuntimeException e) {
        failure = e;
        throw e;
      }
    }

    @Override
    public List<S> result() {
      return algorithm.result();
    }

    @Override
    public String name() {
      return algorithm.name();
    }

    @Override
    public String description() {
      return algorithm.description();
    }
  }
}
