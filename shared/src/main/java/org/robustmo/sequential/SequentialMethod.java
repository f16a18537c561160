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
import org.robustmo.value.Robustness;

/**
 * A way to choose experiments when only a few dozen can be afforded, as in Bayesian optimisation.
 * Each one observes a design once, in a random scenario whose values are known. Run it with either
 * plugin's {@code SequentialAlgorithm}, or make the experiments yourself and ask it to {@link
 * #suggest} the next:
 *
 * <pre>{@code
 * Observations done =
 *     Observations.of(
 *         List.of("height", "river", "wind", "cost", "flood"),
 *         new double[][] {
 *           {1, 6, 0.2, 1, 5}, {4, 7, 0.9, 4, 3}, {6, 2, 0.5, 6, 0}, {9, 8, 0.1, 9, 0}
 *         });
 * List<double[]> next =
 *     SequentialMethod.strHviUcb().suggest(wall, Robustness.str(Risk.cvar(0.9)), done, 2);
 * }</pre>
 *
 * <p>Here {@code wall} is an uncertain problem: a wall's height gives its cost and a flood, under
 * an uncertain river and wind.
 *
 * <p>The variables must all be numbers. Linear constraints are honoured. Each constrained output
 * gets a model of its own, and a design's promise is weighted by its chance of being feasible.
 *
 * <p>Immutable and thread-safe: each {@code with} method returns a new method. Settings that depend
 * on the problem, such as the length of a design, are checked when the method meets it.
 */
public final class SequentialMethod {
  private final SequentialSettings settings;

  private SequentialMethod(SequentialSettings settings) {
    this.settings = settings;
  }

  private static SequentialMethod of(Kind kind) {
    return new SequentialMethod(SequentialSettings.of(kind, 2));
  }

  /**
   * STR-HVI-UCB, the method to use. It fits a Gaussian process to each objective, and tries the
   * design that adds most robust hypervolume under an optimistic view of them.
   *
   * @return the method with its defaults: a {@linkplain #withProperties beta} of 2, and 64
   *     {@linkplain #withScenarios scenarios}. It takes any RTS or STR
   */
  public static SequentialMethod strHviUcb() {
    return of(Kind.STR_HVI_UCB);
  }

  /**
   * Looks a method up by its name.
   *
   * @param name {@code STR-HVI-UCB}, or one of the baselines {@code MARS}, {@code NParEGO}, {@code
   *     NEHVI}, {@code PFES}, {@code JES-LB} and {@code Sobol}
   * @return that method, with its defaults
   * @throws InvalidInputException if the name is unknown
   */
  public static SequentialMethod named(String name) {
    return of(
        Kind.named(name)
            .orElseThrow(() -> Choices.unknown("sequential method", name, Kind.names())));
  }

  /**
   * Chooses among these designs only. One is repeated only when all have been tried.
   *
   * @param designs each with one value per variable, within the bounds. They are copied. With none,
   *     as by default, any design of the problem's region may be chosen
   * @return a copy, which passes over any candidates that break a linear constraint
   * @throws InvalidInputException if a value is not finite
   */
  public SequentialMethod withCandidates(double[]... designs) {
    return new SequentialMethod(settings.withDesigns(List.of(designs), settings.initial()));
  }

  /**
   * Starts with these designs. By default it starts with well-spread ones, one more than there are
   * variables and uncertain parameters.
   *
   * @param designs each with one value per variable, within the bounds and the linear constraints.
   *     They are copied
   * @return a copy, which tries them in this order. No model is trusted before there are as many
   *     results, and at least 3
   * @throws InvalidInputException if a value is not finite
   */
  public SequentialMethod withInitial(double[]... designs) {
    return new SequentialMethod(settings.withDesigns(settings.candidates(), List.of(designs)));
  }

  /**
   * Adds normal errors to what a run observes. Give one standard deviation for all objectives, or
   * one for each. The method is not told them.
   *
   * @param deviations finite and 0 or more, in the objectives' units. By default there is no such
   *     noise
   * @return a copy for benchmarking, whose {@linkplain #suggest suggestions} are the same as this
   *     one's
   * @throws InvalidInputException if a deviation is out of range
   */
  public SequentialMethod withObservationNoise(double... deviations) {
    return new SequentialMethod(settings.withNoise(deviations));
  }

  /**
   * Aims at this reference. By default it is the worst observation, moved outward by 10% of the
   * range.
   *
   * @param reference one value per objective, in the user's units and signs; or none, for the
   *     default
   * @return a copy. The reference steers only the choice of experiments, not how they are scored
   */
  public SequentialMethod withReference(double... reference) {
    return new SequentialMethod(settings.withReference(reference));
  }

  /**
   * Has STR-HVI-UCB and MARS judge risk, and all modelled methods judge constraints, in this many
   * fresh scenarios at each step. The default is 64.
   *
   * @param count from 1 to 4,096. Raise it for a rare tail or a chance near 1, at a cost in time
   *     for each step
   * @return a copy, whose experiments still call the model once each
   * @throws InvalidInputException if the count is out of range
   */
  public SequentialMethod withScenarios(int count) {
    return new SequentialMethod(settings.withAcquisition(count, settings.beta()));
  }

  /**
   * Applies settings that are given as text: {@code beta}, {@code scenarios}, and {@code
   * reference}, which is {@code observed} or {@code problem}. It asks only for those that this
   * method has a use for.
   *
   * @param values gives a setting's text by its name, or nothing to leave it as it is
   * @param problem gives the reference for {@code problem}, which may run its pilot sample
   * @return a copy with those settings
   * @throws InvalidInputException if a setting cannot be read, or is out of range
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
   * The next designs to try. The same observations always give the same designs, and the problem's
   * model is never called. An observation without results counts as tried. The observations need a
   * column for each constrained output, but none for the errors of input noise.
   *
   * <p>Once there are enough results, each call fits its Gaussian processes afresh, and shares that
   * work with the common fork-join pool.
   *
   * @param problem gives the variables, the uncertain parameters, the objectives and the
   *     constraints
   * @param robustness what the designs should be good under
   * @param observations the experiments so far, and those under way. There may be none
   * @param count how many to make next, from 1 to 1,000
   * @return so many new arrays, each with one value per variable in the user's units
   * @throws InvalidInputException if the count is out of range, or the settings, the robustness or
   *     the table do not suit the problem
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

  @Override
  public String toString() {
    return settings.kind().toString();
  }
}
