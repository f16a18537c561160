package org.robustmo.problem;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.SimulationException;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/**
 * All that the two plugins' {@code RobustProblem} classes have in common. It is not meant for other
 * subclasses.
 *
 * <p>The settings are immutable: each {@code with} method returns a new problem, with its counts at
 * 0. By default the robustness is {@code str(cvar(0.9))} and the formulation is own-direction.
 * Thread-safe.
 *
 * @param <S> the framework's type of solution
 * @param <P> the plugin's type of problem
 */
public abstract class AbstractRobustProblem<S, P extends AbstractRobustProblem<S, P>> {
  /** An uncertain problem, with the way from the framework's solutions to its designs. */
  private record Binding<S, D>(UncertainProblem<D> problem, Function<S, D> decoder) {
    Outcomes simulate(S solution, Scenarios scenarios) {
      return problem.simulate(decoder.apply(solution), scenarios);
    }

    List<String> format(S solution) {
      return problem.space().format(decoder.apply(solution));
    }

    Optional<double[]> repaired(S solution) {
      return problem.repaired(decoder.apply(solution));
    }

    Binding<S, D> change(Change change) {
      return new Binding<>(change.apply(problem), decoder);
    }
  }

  /**
   * One of {@link UncertainProblem}'s {@code with} methods, all of which keep the type of design.
   */
  private interface Change {
    UncertainProblem<?> of(UncertainProblem<?> problem);

    @SuppressWarnings("unchecked")
    default <D> UncertainProblem<D> apply(UncertainProblem<D> problem) {
      return (UncertainProblem<D>) of(problem);
    }
  }

  /**
   * A problem's settings, which a subclass passes to its constructor without looking inside.
   *
   * @param <S> the framework's type of solution
   */
  protected static final class Settings<S> {
    private final Binding<S, ?> binding;
    private final Robustness robustness;
    private final Formulation formulation;
    private final BiConsumer<? super S, Outcomes> observer;

    private Settings(
        Binding<S, ?> binding,
        Robustness robustness,
        Formulation formulation,
        BiConsumer<? super S, Outcomes> observer) {
      this.binding = binding;
      this.robustness = robustness;
      this.formulation = formulation;
      this.observer = observer;
    }
  }

  private final Settings<S> settings;
  private final SearchObjectives objectives;
  private final AtomicLong evaluations = new AtomicLong();
  private final AtomicLong simulations = new AtomicLong();

  /** Prepares the formulation, without simulating. */
  protected AbstractRobustProblem(Settings<S> settings) {
    this.settings = settings;
    this.objectives = settings.formulation.prepare(settings.binding.problem(), settings.robustness);
  }

  /** The default settings for a problem whose designs are read from solutions by the decoder. */
  protected static <S, D> Settings<S> defaults(
      UncertainProblem<D> problem, Function<S, D> decoder) {
    return new Settings<>(
        new Binding<>(problem, decoder),
        Robustness.str(Risk.cvar(0.9)),
        Formulation.ownDirection(),
        (solution, outcomes) -> {});
  }

  /** A problem like this one, with other settings. */
  protected abstract P with(Settings<S> settings);

  /** Sets what the search optimises, and what this problem's indicators measure. */
  public final P withRobustness(Robustness robustness) {
    return with(
        new Settings<>(settings.binding, robustness, settings.formulation, settings.observer));
  }

  /** Sets how the robust values become the algorithm's objectives. */
  public final P withFormulation(Formulation formulation) {
    return with(
        new Settings<>(settings.binding, settings.robustness, formulation, settings.observer));
  }

  /**
   * Shows each evaluated solution, with its outcomes, to the observer, on the evaluating thread.
   */
  public final P withObserver(BiConsumer<? super S, Outcomes> observer) {
    return with(
        new Settings<>(settings.binding, settings.robustness, settings.formulation, observer));
  }

  /** See {@link UncertainProblem#withNoise}. */
  public final P withNoise(Noise noise) {
    return change(problem -> problem.withNoise(noise));
  }

  /** See {@link UncertainProblem#withUncertainVariable(String, Distribution)}. */
  public final P withUncertainVariable(String name, Distribution distribution) {
    return change(problem -> problem.withUncertainVariable(name, distribution));
  }

  /** See {@link UncertainProblem#withConstraint}. */
  public final P withConstraint(Constraint constraint) {
    return change(problem -> problem.withConstraint(constraint));
  }

  /** See {@link UncertainProblem#withLinearConstraint}. */
  public final P withLinearConstraint(LinearConstraint constraint) {
    return change(problem -> problem.withLinearConstraint(constraint));
  }

  /** See {@link UncertainProblem#withHolds}. */
  public final P withHolds(Holds holds) {
    return change(problem -> problem.withHolds(holds));
  }

  /** See {@link UncertainProblem#withScenarios(Sampling)}. */
  public final P withScenarios(Sampling sampling) {
    return change(problem -> problem.withScenarios(sampling));
  }

  /** See {@link UncertainProblem#withScenarios(Scenarios)}. */
  public final P withScenarios(Scenarios scenarios) {
    return change(problem -> problem.withScenarios(scenarios));
  }

  /** See {@link UncertainProblem#withScenarios(Path)}. */
  public final P withScenarios(Path file) {
    return change(problem -> problem.withScenarios(file));
  }

  /** See {@link UncertainProblem#withRetries}. */
  public final P withRetries(int retries) {
    return change(problem -> problem.withRetries(retries));
  }

  /** See {@link UncertainProblem#withFailuresAsInfeasible}. */
  public final P withFailuresAsInfeasible() {
    return change(UncertainProblem::withFailuresAsInfeasible);
  }

  /** See {@link UncertainProblem#withExecutor}. */
  public final P withExecutor(Executor executor) {
    return change(problem -> problem.withExecutor(executor));
  }

  /** See {@link UncertainProblem#withReference}. */
  public final P withReference(double... reference) {
    return change(problem -> problem.withReference(reference));
  }

  /** See {@link UncertainProblem#withIdeal}. */
  public final P withIdeal(double... ideal) {
    return change(problem -> problem.withIdeal(ideal));
  }

  /** See {@link UncertainProblem#withScaling}. */
  public final P withScaling(boolean scaling) {
    return change(problem -> problem.withScaling(scaling));
  }

  private P change(Change change) {
    return with(
        new Settings<>(
            settings.binding.change(change),
            settings.robustness,
            settings.formulation,
            settings.observer));
  }

  /** The problem underneath, with its scenarios and scale. */
  public final UncertainProblem<?> uncertainProblem() {
    return settings.binding.problem();
  }

  /** What the search optimises, and what this problem's indicators measure. */
  public final Robustness robustness() {
    return settings.robustness;
  }

  /** A solution's outcomes in the search scenarios, from its variables alone. Not counted. */
  public final Outcomes simulate(S solution) {
    return simulate(solution, uncertainProblem().scenarios());
  }

  /** A solution's outcomes in these scenarios, from its variables alone. Not counted. */
  public final Outcomes simulate(S solution, Scenarios scenarios) {
    return settings.binding.simulate(solution, scenarios);
  }

  /**
   * A solution's risk in each objective, in the user's units and signs, or the reference if its
   * outcomes are missing. Not counted.
   */
  public final double[] riskValues(S solution) {
    Scale scale = uncertainProblem().scale();
    Outcomes outcomes = simulate(solution);
    return outcomes.isMissing()
        ? scale.reference()
        : scale.point(robustness().riskValues(scale.gains(outcomes)));
  }

  /** A solution's variables as text, which the problem's {@link DesignSpace} reads back exactly. */
  public final List<String> format(S solution) {
    return settings.binding.format(solution);
  }

  /** How many solutions the search has evaluated. */
  public final long evaluations() {
    return evaluations.get();
  }

  /** How many calls of the model those evaluations took. */
  public final long simulations() {
    return simulations.get();
  }

  /** The number of objectives that the algorithm sees. */
  protected final int searchObjectiveCount() {
    return objectives.count();
  }

  /**
   * Everything that decides the search's objectives and constraints, but for the model's code. What
   * a later release adds comes at the end, after "with".
   */
  protected final String fingerprint() {
    UncertainProblem<?> problem = uncertainProblem();
    Scenarios scenarios = problem.scenarios();
    Stream<double[]> numbers =
        Stream.concat(
            Stream.of(
                problem.scale().reference(),
                problem.scale().ideal(),
                scenarios.probabilities().toArray()),
            IntStream.range(0, scenarios.size()).mapToObj(scenarios::get));
    Stream<double[]> further =
        Stream.concat(
            Stream.of(
                problem.definition().chars().asDoubleStream().toArray(),
                problem.uncertainty().nominal().get(0),
                IntStream.range(0, scenarios.size()).mapToDouble(scenarios::number).toArray()),
            robustness().weightNames().stream().map(scenarios.probabilities()::alternative));
    return List.of(
            problem.name(),
            problem.space().names(),
            problem.constraints(),
            robustness(),
            settings.formulation,
            "scenarios and scale " + digest(numbers, problem.scale().isScaled() ? 1 : 0))
        + " with bounds, linear constraints, noise and weights "
        + digest(further, 0);
  }

  private static String digest(Stream<double[]> numbers, long start) {
    return Long.toHexString(
        numbers
            .flatMapToDouble(Arrays::stream)
            .mapToLong(Double::doubleToLongBits)
            .reduce(start, Seeds::derive));
  }

  /** Takes up the counts of a search that was interrupted. */
  protected final void resumeCounts(long evaluated, long simulated) {
    evaluations.set(evaluated);
    simulations.set(simulated);
  }

  /** Puts into a solution the finite objectives to minimise, and each constraint's violation. */
  protected abstract void store(S solution, double[] objectives, double[] violations);

  /** Sets the variables of a solution whose variables are all numbers. */
  protected abstract void assign(S solution, double[] values);

  /** Evaluates a solution. */
  protected final void search(S solution) {
    finish(solution, repairAndSimulate(solution, evaluations.getAndIncrement()));
  }

  private Outcomes repairAndSimulate(S solution, long evaluation) {
    settings.binding.repaired(solution).ifPresent(values -> assign(solution, values));
    return simulate(solution, objectives.scenarios(evaluation));
  }

  /**
   * Evaluates a design by one experiment, which also sets the solution's variables and objectives.
   *
   * @param errors are added to the objectives
   * @return the objectives as observed, in the user's signs; NaN if the model failed
   */
  protected final double[] observe(
      S solution, double[] design, Scenarios scenario, double[] errors) {
    List<Objective> own = uncertainProblem().objectives();
    Check.that(
        objectives.count() == own.size(),
        "a sequential method observes the objectives themselves, so it takes no preferences");
    assign(solution, design);
    evaluations.incrementAndGet();
    Outcomes outcomes = simulate(solution, scenario);
    simulations.incrementAndGet();
    settings.observer.accept(solution, outcomes);
    double[] observed =
        IntStream.range(0, own.size()).mapToDouble(m -> outcomes.get(0, m) + errors[m]).toArray();
    store(solution, SearchObjectives.minimised(own, m -> observed[m]), outcomes.violations());
    return Arrays.stream(observed)
        .map(value -> outcomes.isMissing() ? Double.NaN : value)
        .toArray();
  }

  /**
   * Evaluates the solutions as if in turn, and returns their outcomes. Only the simulations run on
   * the executor.
   */
  protected final List<Outcomes> search(List<S> solutions, Executor executor) {
    long first = evaluations.getAndAdd(solutions.size());
    List<Outcomes> outcomes =
        Parallel.map(
            solutions.size(), executor, i -> repairAndSimulate(solutions.get(i), first + i));
    for (int i = 0; i < outcomes.size(); i++) {
      finish(solutions.get(i), outcomes.get(i));
    }
    return outcomes;
  }

  private void finish(S solution, Outcomes outcomes) {
    simulations.addAndGet(outcomes.size());
    settings.observer.accept(solution, outcomes);
    double[] values = objectives.of(outcomes.isMissing() ? atReference(outcomes) : outcomes);
    // A NaN would dominate valid solutions in both frameworks.
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new SimulationException(
          robustness()
              + " gave the objectives "
              + Numbers.rounded(values)
              + " at the design "
              + format(solution),
          null);
    }
    store(solution, values, outcomes.violations());
  }

  /** An algorithm needs finite objectives even for a design that failed, and no flattering ones. */
  private Outcomes atReference(Outcomes missing) {
    double[] reference = uncertainProblem().scale().reference();
    double[][] columns = new double[reference.length][missing.size()];
    for (int m = 0; m < columns.length; m++) {
      Arrays.fill(columns[m], reference[m]);
    }
    return Outcomes.ofColumns(columns, missing.probabilities());
  }
}
