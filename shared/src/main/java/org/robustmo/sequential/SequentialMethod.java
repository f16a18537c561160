package org.robustmo.sequential;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.internal.sequential.ExperimentColumns;
import org.robustmo.search.internal.sequential.ExperimentPlanner;
import org.robustmo.search.internal.sequential.Kind;
import org.robustmo.search.internal.sequential.SequentialSearch;
import org.robustmo.search.internal.sequential.SequentialSettings;
import org.robustmo.sequential.internal.Plan;
import org.robustmo.value.Robustness;

/**
 * A way to choose experiments when only a few dozen can be afforded. Each one observes a design
 * once, in a random scenario whose values are known. Run it with either plugin's {@code
 * SequentialAlgorithm}, or make the experiments yourself and ask it to {@link #suggest} the next.
 *
 * <p>The variables must all be numbers. Linear constraints are honoured. Each constrained output
 * gets a model of its own, and a design's promise is weighted by its chance of being feasible.
 * Immutable.
 */
public final class SequentialMethod {
  private final SequentialSettings settings;

  private SequentialMethod(SequentialSettings settings) {
    this.settings = settings;
  }

  private static SequentialMethod of(Kind kind, int population) {
    return new SequentialMethod(SequentialSettings.of(kind, population));
  }

  /**
   * STR-HVI-UCB, the method to use. It fits a Gaussian process to each objective, and tries the
   * design that adds most robust hypervolume under an optimistic view of them.
   */
  public static SequentialMethod strHviUcb() {
    return of(Kind.STR_HVI_UCB, 2);
  }

  /**
   * {@code STR-HVI-UCB}, or one of the baselines {@code MARS}, {@code NParEGO}, {@code NEHVI},
   * {@code PFES}, {@code JES-LB} and {@code Sobol}.
   */
  public static SequentialMethod named(String name) {
    return of(
        Kind.named(name)
            .orElseThrow(() -> Choices.unknown("sequential method", name, Kind.names())),
        2);
  }

  /** The baseline NSGA-II, which takes each single observation for the truth. */
  public static SequentialMethod nsgaII(int population) {
    return of(Kind.NSGA_II, population);
  }

  /** Chooses among these designs only. One is repeated only when all have been tried. */
  public SequentialMethod withCandidates(double[]... designs) {
    return new SequentialMethod(settings.withDesigns(List.of(designs), settings.initial()));
  }

  /**
   * Starts with these designs. By default it starts with well-spread ones, one more than there are
   * variables and uncertain parameters.
   */
  public SequentialMethod withInitial(double[]... designs) {
    return new SequentialMethod(settings.withDesigns(settings.candidates(), List.of(designs)));
  }

  /**
   * Adds normal errors to what a run observes. Give one standard deviation for all objectives, or
   * one for each. The method is not told them.
   */
  public SequentialMethod withObservationNoise(double... deviations) {
    return new SequentialMethod(settings.withNoise(deviations));
  }

  /**
   * Aims at this reference. By default it is the worst observation, moved outward by 10% of the
   * range.
   */
  public SequentialMethod withReference(double... reference) {
    return new SequentialMethod(settings.withReference(reference));
  }

  /**
   * Has STR-HVI-UCB and MARS judge risk, and all modelled methods judge constraints, in this many
   * fresh scenarios at each step. The default is 64.
   */
  public SequentialMethod withScenarios(int count) {
    return new SequentialMethod(settings.withAcquisition(count, settings.beta()));
  }

  /** Sets STR-HVI-UCB's optimism, in standard deviations of the posterior. The default is 2. */
  public SequentialMethod withBeta(double beta) {
    return new SequentialMethod(settings.withAcquisition(settings.scenarios(), beta));
  }

  /**
   * Applies settings that are given as text: {@code beta}, {@code scenarios}, and {@code
   * reference}, which is {@code observed} or {@code problem}. It asks only for those that this
   * method has a use for.
   */
  public SequentialMethod withProperties(
      Function<String, Optional<String>> values, UncertainProblem<?> problem) {
    return new SequentialMethod(settings.withProperties(values, problem));
  }

  /**
   * The method as an algorithm, for either plugin's {@code SearchAlgorithmAdapter}.
   *
   * @param <S> the framework's type of solution
   * @param problem the problem that it is to search
   * @return a new algorithm, each of whose steps is one experiment
   * @throws InvalidInputException if the settings do not suit the problem
   */
  public <S> SearchAlgorithm<S> algorithm(UncertainProblem<?> problem) {
    settings.requireFit(problem);
    return new SequentialSearch<>(settings);
  }

  /**
   * The next designs to try. The same observations always give the same answer, and the problem's
   * model is never called. An observation without results counts as tried. The observations need a
   * column for each constrained output, but none for the errors of input noise.
   */
  public List<double[]> suggest(
      UncertainProblem<?> problem, Robustness robustness, Observations observations, int count) {
    Check.between("the number of suggestions", count, 1, ExperimentPlanner.MOST_SUGGESTIONS);
    ExperimentColumns columns = ExperimentColumns.of(problem);
    List<double[]> rows =
        observations.rows(
            columns.variables(), columns.parameters(), columns.optional(), columns.outputs());
    return new ExperimentPlanner(settings, problem, robustness, ForkJoinPool.commonPool())
        .next(rows, count, 0);
  }

  /**
   * The settings. Like all that is in an internal package, they are not API.
   *
   * @deprecated Use {@link #algorithm} to run the method.
   */
  @Deprecated(since = "0.2.0")
  public Plan plan() {
    return new Plan(settings);
  }

  @Override
  public String toString() {
    return settings.kind().toString();
  }
}
