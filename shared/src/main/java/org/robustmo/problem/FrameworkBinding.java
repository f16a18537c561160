package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.robustmo.SimulationException;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.AbstractRobustProblem.Settings;
import org.robustmo.problem.internal.adapter.Encoding;
import org.robustmo.problem.internal.adapter.Range;
import org.robustmo.problem.internal.adapter.SearchObjectives;
import org.robustmo.problem.internal.adapter.SolutionWriter;
import org.robustmo.problem.internal.adapter.Solutions;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/**
 * A problem bound to a framework's solutions, under the settings of one {@link
 * AbstractRobustProblem}. Thread-safe.
 *
 * @param <S> the framework's type of solution
 * @param <D> the type of a design
 */
final class FrameworkBinding<S, D> implements Binding<S, D> {
  private final UncertainProblem<D> problem;
  private final Settings<S> settings;
  private final Solutions<S> solutions;
  private final SearchObjectives objectives;
  private final Encoding<S> encoding;

  /** Whether a solution is a vector of real numbers that encodes a design, and not the design. */
  private final boolean isEncoded;

  private final Supplier<D> template;
  private final Queue<List<String>> initial;
  private final SolutionWriter<S> writer;

  /** Refuses settings that do not suit the problem. It never simulates. */
  FrameworkBinding(UncertainProblem<D> problem, Settings<S> settings, Solutions<S> solutions) {
    this.problem = problem;
    this.settings = settings;
    this.solutions = solutions;
    this.objectives = settings.formulation.prepare(problem, settings.robustness);
    if (settings.robustness.valuesSets()) {
      Check.that(
          !problem.caller().isFitted(),
          "%s compares designs in the same scenarios, but a model of observations draws each design's outcomes on their own",
          settings.robustness);
      Check.that(
          problem.onFailure() != OnFailure.SKIP,
          "%s compares designs in the same scenarios, so none can be skipped. Penalise failures instead",
          settings.robustness);
    }
    List<Range> ranges =
        Region.numbersOf(problem.space()).orElse(List.of()).stream()
            .map(each -> new Range(each.min(), each.max(), each.integer(), each.isCategorical()))
            .toList();
    boolean normalised = settings.normalisesVariables && !ranges.isEmpty();
    this.encoding = new Encoding<>(solutions, ranges, normalised);
    this.isEncoded = normalised || problem.space() instanceof Variables;
    this.template = new Lazy<>(() -> problem.space().sample(0));
    this.initial = new ConcurrentLinkedQueue<>(settings.initial);
    this.writer =
        new SolutionWriter<>(
            this::store, objectives, problem::scale, settings.normalised, settings.boundsTradeOffs);
  }

  @Override
  public UncertainProblem<D> problem() {
    return problem;
  }

  @Override
  public Robustness robustness() {
    return settings.robustness;
  }

  @Override
  public SearchObjectives objectives() {
    return objectives;
  }

  /** The space that the framework makes its solutions from. */
  DesignSpace<?> searchSpace() {
    if (!isEncoded) {
      return problem.space();
    }
    List<String> names = problem.space().names();
    List<Range> ranges = encoding.ranges();
    return Variables.of(
        IntStream.range(0, names.size())
            .mapToObj(i -> new Variable(names.get(i), ranges.get(i).min(), ranges.get(i).max()))
            .toList());
  }

  @Override
  @SuppressWarnings(
      "unchecked") // The designs of Variables are arrays, and any others are solutions.
  public D design(S solution) {
    if (!isEncoded) {
      return (D) solution;
    }
    double[] numbers = encoding.read(solution);
    return problem.space() instanceof Variables
        ? (D) numbers
        : problem.definition().withNumbers(problem.space().copy(template.get()), numbers);
  }

  List<String> format(S solution) {
    return problem.space().format(design(solution));
  }

  @Override
  public void assign(S solution, double[] design) {
    encoding.write(solution, design);
  }

  @Override
  public void start(S solution) {
    List<String> next = initial.poll();
    if (next != null && isEncoded) {
      assign(solution, problem.definition().numbers(problem.space().parse(next)));
    } else if (next != null) {
      solutions.textWriter().accept(solution, next);
    }
  }

  /** Passes over the initial designs that an interrupted search has evaluated already. */
  void skipInitial(long evaluations) {
    for (long i = 0; i < evaluations && !initial.isEmpty(); i++) {
      initial.poll();
    }
  }

  @Override
  public void repair(S solution) {
    encoding.settleLabels(solution);
    Definition<D> definition = problem.definition();
    definition
        .limits()
        .ifPresent(
            region -> assign(solution, region.nearest(definition.numbers(design(solution)))));
  }

  @Override
  public void write(S solution, Outcomes scored, Outcomes searched) {
    settings.observer.accept(solution, scored);
    writer.write(solution, searched);
  }

  @Override
  public void writeObserved(S solution, Outcomes outcomes, double[] observed) {
    settings.observer.accept(solution, outcomes);
    writer.write(solution, SearchObjectives.minimised(problem.objectives(), observed), outcomes);
  }

  Outcomes simulate(S solution, Scenarios scenarios) {
    return problem.simulate(design(solution), scenarios);
  }

  double[] denormalise(double[] values) {
    return writer.denormalise(values);
  }

  /** A NaN would dominate valid solutions in both frameworks. */
  private void store(S solution, double[] values, double[] violations) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new SimulationException(
          robustness()
              + " gave the objectives "
              + Numbers.rounded(values)
              + " at the design "
              + format(solution),
          null);
    }
    solutions.store().store(solution, values, violations);
  }
}
