package org.robustmo.problem;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;
import org.robustmo.value.internal.SetSearch;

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
  static final Robustness DEFAULT_ROBUSTNESS = Robustness.str(Risk.cvar(0.9));

  /** An uncertain problem, with the way from the framework's own solutions to its designs. */
  private record Source<S, D>(UncertainProblem<D> problem, Function<S, D> decoder) {
    /** Each of {@link UncertainProblem}'s {@code with} methods keeps the type of design. */
    @SuppressWarnings("unchecked")
    Source<S, D> change(UnaryOperator<UncertainProblem<?>> change) {
      return new Source<>((UncertainProblem<D>) change.apply(problem), decoder);
    }

    Binding<S, D> bind(BiConsumer<S, double[]> assigner) {
      return new Binding<>(problem, decoder, assigner);
    }
  }

  /**
   * A problem's settings, which a subclass passes to its constructor without looking inside.
   *
   * @param <S> the framework's type of solution
   */
  protected static final class Settings<S> {
    private Source<S, ?> source;
    private Robustness robustness = DEFAULT_ROBUSTNESS;
    private Formulation formulation = Formulation.ownDirection();
    private BiConsumer<? super S, Outcomes> observer = (solution, outcomes) -> {};
    private List<List<String>> initial = List.of();
    private boolean normalised;

    /** Reads normalised variables from a solution, if the plugin can make such solutions. */
    private Optional<Function<S, double[]>> shares = Optional.empty();

    private Settings(Source<S, ?> source) {
      this.source = source;
    }

    /** Settings are changed only here, before anything else can see them. */
    private Settings<S> changed(Consumer<Settings<S>> change) {
      var copy = new Settings<>(source);
      copy.robustness = robustness;
      copy.formulation = formulation;
      copy.observer = observer;
      copy.initial = initial;
      copy.normalised = normalised;
      copy.shares = shares;
      change.accept(copy);
      return copy;
    }
  }

  private final Settings<S> settings;
  private final Optional<Variables> searchVariables;
  private final Binding<S, ?> binding;
  private final SolutionWriter<S> writer;
  private final Evaluator<S> evaluator;

  /** Prepares the formulation, without simulating. */
  protected AbstractRobustProblem(Settings<S> settings) {
    UncertainProblem<?> problem = settings.source.problem();
    Binding<S, ?> plain = settings.source.bind(this::assign);
    SearchObjectives objectives = settings.formulation.prepare(problem, settings.robustness);
    Check.that(
        !settings.robustness.valuesSets() || problem.model().runner().batch().sharesScenarios(),
        "%s compares designs in the same scenarios, but a model of observations draws each design's outcomes on their own",
        settings.robustness);
    this.settings = settings;
    Optional<LabelGenes> labels = LabelGenes.of(problem.space());
    Optional<UnitVariables> units =
        settings.shares.flatMap(
            unused ->
                UnitVariables.of(labels.isPresent() ? labels.get().space() : problem.space()));
    this.searchVariables = units.map(UnitVariables::space).or(() -> labels.map(LabelGenes::space));
    Binding<S, ?> scaled =
        units.isPresent() ? plain.normalised(units.get(), settings.shares.orElseThrow()) : plain;
    Binding<S, ?> seen = labels.isPresent() ? scaled.withGenes(labels.get()) : scaled;
    boolean allNumbers = units.isPresent() || problem.space() instanceof Variables;
    this.binding =
        seen.startingFrom(settings.initial, allNumbers ? seen::assignNumbers : this::assignText);
    this.writer =
        new SolutionWriter<>(
            problem,
            settings.robustness,
            objectives,
            new Lazy<>(
                () ->
                    settings.normalised
                        ? Optional.of(objectives.normalisation(problem.scale()))
                        : Optional.empty()),
            settings.observer,
            Optional.of(new Solutions()));
    this.evaluator = new Evaluator<>(binding, writer, Budget.UNLIMITED, new AtomicLong());
  }

  private final class Solutions implements SolutionWriter.Target<S> {
    @Override
    public void store(S solution, double[] objectives, double[] violations) {
      AbstractRobustProblem.this.store(solution, objectives, violations);
    }

    @Override
    public List<String> format(S solution) {
      return AbstractRobustProblem.this.format(solution);
    }
  }

  /** The default settings for a problem whose designs are read from solutions by the decoder. */
  protected static <S, D> Settings<S> defaults(
      UncertainProblem<D> problem, Function<S, D> decoder) {
    return new Settings<>(new Source<>(problem, decoder));
  }

  /** A problem like this one, with other settings. */
  protected abstract P with(Settings<S> settings);

  /** Sets what the search optimises, and what this problem's indicators measure. */
  public final P withRobustness(Robustness robustness) {
    return with(settings.changed(copy -> copy.robustness = robustness));
  }

  /** Sets how the robust values become the algorithm's objectives. */
  public final P withFormulation(Formulation formulation) {
    return with(settings.changed(copy -> copy.formulation = formulation));
  }

  /**
   * Shows each evaluated solution, with its outcomes, to the observer, on the evaluating thread. A
   * solution whose evaluation is {@linkplain Evaluator#extend extended} is shown again.
   */
  public final P withObserver(BiConsumer<? super S, Outcomes> observer) {
    return with(settings.changed(copy -> copy.observer = observer));
  }

  /**
   * Starts any algorithm from saved designs. The first solutions that the problem evaluates become
   * these designs, in order, and are charged as usual. For an algorithm with a population, give at
   * most that many; the rest of its first population stays random.
   *
   * @param designs each as one piece of text per variable, as {@link #format} gives it
   * @return the problem, which serves one search
   * @throws InvalidInputException if one is no design of this problem
   */
  public final P withInitial(List<List<String>> designs) {
    designs.forEach(uncertainProblem().space()::parse);
    return with(
        settings.changed(copy -> copy.initial = designs.stream().map(List::copyOf).toList()));
  }

  /**
   * The problem that a plugin's {@code withNormalisation} returns.
   *
   * @param shares reads the variables of a solution that has {@link #searchVariables}; nothing if
   *     the variables must stay as they are
   * @return the normalised problem
   */
  protected final P normalised(Optional<Function<S, double[]>> shares) {
    return with(
        settings.changed(
            copy -> {
              copy.normalised = true;
              copy.shares = shares;
            }));
  }

  /**
   * What a plugin makes its solutions from, if that is not the problem's own space.
   *
   * @return the variables as the algorithm sees them, if they are normalised or some are
   *     categorical
   */
  protected final Optional<Variables> searchVariables() {
    return searchVariables;
  }

  /**
   * Undoes the normalisation of a solution's objectives.
   *
   * @param objectives as this problem hands them to an algorithm
   * @return the objectives that it would hand over without normalisation, up to rounding
   */
  public final double[] denormalise(double[] objectives) {
    return writer
        .normalisation()
        .get()
        .map(each -> each.undo(objectives))
        .orElseGet(objectives::clone);
  }

  /** See {@link UncertainProblem#withNoise}. */
  public final P withNoise(Noise noise) {
    return change(problem -> problem.withNoise(noise));
  }

  /**
   * Adds errors to the objectives, as {@link UncertainProblem#withOutputNoise} does.
   *
   * @param errors one distribution for all the objectives, or one for each
   * @return the changed copy
   */
  public final P withOutputNoise(Distribution... errors) {
    return change(problem -> problem.withOutputNoise(errors));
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

  /**
   * See {@link UncertainProblem#withFailuresPenalised}.
   *
   * @return the changed problem
   */
  public final P withFailuresPenalised() {
    return change(UncertainProblem::withFailuresPenalised);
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

  private P change(UnaryOperator<UncertainProblem<?>> change) {
    return with(settings.changed(copy -> copy.source = copy.source.change(change)));
  }

  /** The problem underneath, with its scenarios and scale. */
  public final UncertainProblem<?> uncertainProblem() {
    return binding.problem();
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
    return binding.simulate(solution, scenarios);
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
    return binding.format(solution);
  }

  /**
   * The way to the model for an algorithm that needs outcomes, or only some scenarios.
   *
   * @return the evaluator through which this problem evaluates, and so counts, its solutions
   */
  public final Evaluator<S> evaluator() {
    return evaluator;
  }

  /** How many solutions the search has evaluated. */
  public final long evaluations() {
    return evaluator.evaluations();
  }

  /** How many calls of the model those evaluations took, retries included. */
  public final long simulations() {
    return evaluator.simulations();
  }

  /** The number of objectives that the algorithm sees. */
  protected final int searchObjectiveCount() {
    return writer.objectives().count();
  }

  /** Everything that decides the search's objectives and constraints, but for the model's code. */
  protected final String fingerprint() {
    return (settings.normalised ? "normalised " : "")
        + Fingerprint.of(uncertainProblem(), robustness(), settings.formulation);
  }

  /** Takes up the counts of a search that was interrupted. */
  protected final void resumeCounts(long evaluated, long simulated) {
    evaluator.resume(evaluated, simulated);
    binding.skip(evaluated);
  }

  /** Puts into a solution the finite objectives to minimise, and each constraint's violation. */
  protected abstract void store(S solution, double[] objectives, double[] violations);

  /** Sets the variables of a solution whose variables are all numbers. */
  protected abstract void assign(S solution, double[] values);

  /**
   * Sets the variables of a solution of the plugin's own design space.
   *
   * @param solution is changed
   * @param design one piece of text per variable
   */
  protected void assignText(S solution, List<String> design) {
    binding.assignNumbers(solution, design);
  }

  /** Evaluates a solution. */
  protected final void search(S solution) {
    requireSingleDesigns();
    evaluator.evaluate(solution);
  }

  /** See {@link Evaluator#evaluateAll}. */
  protected final List<Outcomes> search(List<S> solutions, Executor executor) {
    requireSingleDesigns();
    return evaluator.evaluateAll(solutions, executor).stream().map(Evaluation::outcomes).toList();
  }

  /** As {@link Evaluator#observe}, but returns only the objectives. */
  protected final double[] observe(
      S solution, double[] design, Scenarios scenario, double[] errors) {
    return Arrays.copyOf(
        evaluator.observe(solution, design, scenario, errors),
        uncertainProblem().objectives().size());
  }

  /** An algorithm that has the problem evaluate its solutions sees only their objectives. */
  private void requireSingleDesigns() {
    if (evaluator.searchesForSets()) {
      SetSearch.refuse(robustness(), "this algorithm");
    }
  }
}
