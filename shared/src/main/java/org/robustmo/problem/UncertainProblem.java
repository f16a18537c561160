package org.robustmo.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.scenario.internal.ScenarioFile;

/**
 * A model of several objectives under uncertainty, with its scenarios and its scale. It knows
 * neither framework: each plugin's {@code RobustProblem.of} turns it into that framework's own
 * problem.
 *
 * <pre>{@code
 * var beam = UncertainProblem.builder("beam")
 *     .variable("depth", 0.1, 1)
 *     .uncertain("load", Distribution.normal(10, 2))
 *     .minimise("mass")
 *     .minimise("sag")
 *     .build((x, scenario) -> new double[] {x[0], scenario[0] / Math.pow(x[0], 3)});
 * }</pre>
 *
 * <p>Immutable and thread-safe. Every design meets the same scenarios: 128 Sobol points by default.
 *
 * @param <D> the type of a design
 */
public final class UncertainProblem<D> {
  private static final Sampling DEFAULT_SAMPLING = Sampling.sobol(128);

  private final Model<D> model;

  /** The default ones are drawn only if they are used, since some problems cannot be drawn from. */
  private final Supplier<Scenarios> scenarios;

  /** How the scenarios were drawn; null if they were given. */
  private final @Nullable Sampling sampling;

  private final ScaleChoice choice;
  private final Lazy<Scale> scale;

  private UncertainProblem(
      Model<D> model,
      Supplier<Scenarios> scenarios,
      @Nullable Sampling sampling,
      ScaleChoice choice) {
    Model<D> pilot = withPenalty(model, Optional::empty);
    Lazy<Scale> resolved = new Lazy<>(() -> choice.resolve(pilot, scenarios.get()));
    this.model = withPenalty(model, () -> Optional.of(resolved.get().reference()));
    this.scenarios = scenarios;
    this.sampling = sampling;
    this.choice = choice;
    this.scale = resolved;
  }

  private static <D> Model<D> withPenalty(Model<D> model, Supplier<Optional<double[]>> reference) {
    Recovery recovery = model.runner().recovery();
    return recovery.penalises()
        ? model.withRunner(model.runner().with(recovery.withReference(reference)))
        : model;
  }

  /** A problem with the other's scale, whose pilot sample is therefore not this model's work. */
  private UncertainProblem(UncertainProblem<D> other, Model<D> model) {
    this.model = model;
    this.scenarios = other.scenarios;
    this.sampling = other.sampling;
    this.choice = other.choice;
    this.scale = other.scale;
  }

  /** The same problem, whose calls and those of all that is derived from it are counted here. */
  UncertainProblem<D> countedBy(CallCounter counter) {
    return new UncertainProblem<>(this, model.withRunner(model.runner().with(counter)));
  }

  Model<D> model() {
    return model;
  }

  /** Starts to describe a problem. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** The same problem, with scenarios drawn in this way from its distributions. */
  public UncertainProblem<D> withScenarios(Sampling sampling) {
    return drawn(model, sampling, choice);
  }

  /** The same problem, with these scenarios. */
  public UncertainProblem<D> withScenarios(Scenarios scenarios) {
    model.requireFit(scenarios);
    return new UncertainProblem<>(
        model.withUncertainty(uncertainty().withMeansOf(scenarios)), () -> scenarios, null, choice);
  }

  /**
   * The same problem, with the scenarios in a CSV or other text file, one per row. Columns are
   * matched to the parameters by the header's names or, without a header, in order. A column called
   * {@code weight} gives the probabilities. Whatever is skipped or guessed is logged.
   */
  public UncertainProblem<D> withScenarios(Path file) {

    return withScenarios(ScenarioFile.PLAIN.read(TextSource.of(file), uncertainty(), Notes.LOG));
  }

  /** Tries a scenario again, up to this many times, when the simulator fails in it. */
  public UncertainProblem<D> withRetries(int retries) {
    return with(model.runner().recovery().withRetries(retries));
  }

  /**
   * Counts a design as infeasible when the simulator fails for it, instead of throwing. Its
   * outcomes are then {@linkplain Outcomes#missing missing}, and the framework sees one more
   * constraint.
   */
  public UncertainProblem<D> withFailuresAsInfeasible() {
    return with(model.runner().recovery().with(Recovery.OnFailure.INFEASIBLE));
  }

  /**
   * Lets a design live on when the simulator fails for it in some scenario. In that scenario its
   * objectives are those of the reference, and it breaks every constraint. This replaces {@link
   * #withFailuresAsInfeasible}.
   *
   * @return the problem, whose outcomes list such {@linkplain Outcomes#failures failures}
   */
  public UncertainProblem<D> withFailuresPenalised() {
    return with(model.runner().recovery().with(Recovery.OnFailure.PENALISE));
  }

  /**
   * Answers from a journal whatever the model has been asked before. Adding noise or an uncertain
   * variable afterwards makes another model, which has no journal.
   *
   * @param journal must hold answers of this model alone
   * @return the problem, whose results are the same as long as the model repeats itself
   */
  public UncertainProblem<D> withJournal(Journal journal) {
    return new UncertainProblem<>(
        model.withRunner(model.runner().withJournal(journal)), scenarios, sampling, choice);
  }

  private UncertainProblem<D> with(Recovery recovery) {
    return new UncertainProblem<>(
        model.withRunner(model.runner().with(recovery)), scenarios, sampling, choice);
  }

  /**
   * Shares each design's scenarios between the calling thread and this executor, which pays for a
   * slow simulator. It changes no result.
   *
   * @throws InvalidInputException unless the model is {@linkplain Builder#threadSafe thread-safe}
   */
  public UncertainProblem<D> withExecutor(Executor executor) {
    return new UncertainProblem<>(
        model.withRunner(model.runner().with(executor)), scenarios, sampling, choice);
  }

  @SuppressWarnings("ReferenceEquality") // A sampling that the user chose is tried at once.
  private static <D> UncertainProblem<D> drawn(
      Model<D> model, Sampling sampling, ScaleChoice choice) {
    var scenarios = new Lazy<>(() -> model.uncertainty().draw(sampling));
    if (sampling != DEFAULT_SAMPLING) {
      model.requireFit(scenarios.get());
    }
    return new UncertainProblem<>(model, scenarios, sampling, choice);
  }

  /**
   * Adds errors to the real variables. Each one's error becomes a further uncertain parameter. They
   * replace any such noise that was the problem's last addition, such as a built-in problem's own.
   */
  public UncertainProblem<D> withNoise(Noise noise) {
    return redrawn(noise.disturb(model.withoutNoise()));
  }

  /**
   * Adds an independent error to each objective. The errors are uncertain parameters like any
   * other, named {@code noise on OBJECTIVE}, so all designs meet the same ones in one scenario. The
   * simulator does not see them.
   *
   * @param errors one distribution for all the objectives, or one for each, in the objectives'
   *     units
   * @return the problem, with its scenarios drawn again
   * @throws InvalidInputException if there is another number of distributions, or the scenarios
   *     were given as values
   */
  public UncertainProblem<D> withOutputNoise(Distribution... errors) {
    return redrawn(Noise.disturbOutputs(model, List.of(errors)));
  }

  /** Turns a real variable into a further uncertain parameter, clamped to the variable's bounds. */
  public UncertainProblem<D> withUncertainVariable(String name, Distribution distribution) {
    return withUncertainVariable(name, distribution, distribution.mean());
  }

  /**
   * As {@link #withUncertainVariable(String, Distribution)}, with a nominal value other than the
   * mean.
   */
  public UncertainProblem<D> withUncertainVariable(
      String name, Distribution distribution, double nominal) {
    return redrawn(model.withUncertainVariable(name, distribution, nominal));
  }

  /** Gives an uncertain parameter another distribution and nominal value. */
  public UncertainProblem<D> withDistribution(
      String name, Distribution distribution, double nominal) {
    return redrawn(model.withUncertainty(uncertainty().replace(name, distribution, nominal)));
  }

  private UncertainProblem<D> redrawn(Model<D> changed) {
    if (sampling == null) {
      throw new InvalidInputException(
          "the scenarios are given as values, so the uncertain parameters must be changed before them");
    }
    return drawn(changed, sampling, choice);
  }

  /** Constrains an objective, or replaces the constraint of the same name. */
  public UncertainProblem<D> withConstraint(Constraint constraint) {
    Map<String, Constraint> byName = new LinkedHashMap<>();
    Stream.concat(constraints().stream(), Stream.of(constraint))
        .forEach(each -> byName.put(each.name(), each));
    return new UncertainProblem<>(
        model.withConstraints(List.copyOf(byName.values())), scenarios, sampling, choice);
  }

  /**
   * Constrains the variables, which must all be numbers. A search moves each solution to the
   * {@linkplain Region#nearest nearest} design that meets the linear constraints, before it is
   * simulated. Any other design that breaks one is infeasible.
   */
  public UncertainProblem<D> withLinearConstraint(LinearConstraint constraint) {
    return new UncertainProblem<>(
        model.withLinearConstraint(constraint), scenarios, sampling, choice);
  }

  /**
   * Its variables' bounds with its linear constraints.
   *
   * @throws InvalidInputException unless the variables are all numbers
   */
  public Region region() {
    return model.limits().orElseGet(() -> Region.of(space(), List.of(), "sequential methods"));
  }

  /** Says in which scenarios all the constraints that the problem has so far must hold. */
  public UncertainProblem<D> withHolds(Holds holds) {
    Check.that(
        !constraints().isEmpty(), "'%s' has no constraints for %s to apply to", name(), holds);
    List<Constraint> changed =
        constraints().stream().map(constraint -> constraint.withHolds(holds)).toList();
    return new UncertainProblem<>(model.withConstraints(changed), scenarios, sampling, choice);
  }

  /** States the reference: the worst point that still counts, in the user's units. */
  public UncertainProblem<D> withReference(double... reference) {
    return with(
        new ScaleChoice(
            checked("the reference", reference),
            choice.ideal(),
            choice.fallback(),
            choice.scaling()));
  }

  /** States the ideal, whose distance from the reference is the unit of gain in each objective. */
  public UncertainProblem<D> withIdeal(double... ideal) {
    return with(
        new ScaleChoice(
            choice.reference(), checked("the ideal", ideal), choice.fallback(), choice.scaling()));
  }

  /** With {@code false}, leaves gains in the user's units. The hypervolume is not affected. */
  public UncertainProblem<D> withScaling(boolean scaling) {
    return with(new ScaleChoice(choice.reference(), choice.ideal(), choice.fallback(), scaling));
  }

  /** Takes reference, ideal and scaling from this scale. Later calls can still restate each one. */
  public UncertainProblem<D> withScale(Scale scale) {
    Check.that(
        scale.objectives().equals(objectives()),
        "the scale is for other objectives than those of '%s'",
        name());
    return with(new ScaleChoice(null, null, scale, scale.isScaled()));
  }

  private UncertainProblem<D> with(ScaleChoice changed) {
    return new UncertainProblem<>(model, scenarios, sampling, changed);
  }

  private double[] checked(String what, double[] point) {
    Check.that(
        point.length == objectives().size(),
        "%s has %d values, but '%s' has %d objectives",
        what,
        point.length,
        name(),
        objectives().size());
    return Check.finite(what, point);
  }

  /** The problem's name. */
  public String name() {
    return model.name();
  }

  /** What its designs look like. */
  public DesignSpace<D> space() {
    return model.space();
  }

  /** Its uncertain parameters. */
  public Uncertainty uncertainty() {
    return model.uncertainty();
  }

  /** Its objectives. */
  public List<Objective> objectives() {
    return model.objectives();
  }

  /**
   * The noise on its variables.
   *
   * @return nothing if it has none, or if a variable was {@linkplain #withUncertainVariable made
   *     uncertain} after it
   */
  public Optional<InputNoise> inputNoise() {
    return model.runner().inputNoise();
  }

  /**
   * All that its simulator returns.
   *
   * @return the names of the objectives, of the other values that are constrained, and of the
   *     {@linkplain Builder#output further outputs}, in that order
   */
  public List<String> outputs() {
    return model.outputs();
  }

  /** Its constraints. */
  public List<Constraint> constraints() {
    return model.constraints();
  }

  /**
   * How many {@linkplain Outcomes#violations violations} a design has: one for each constraint, one
   * for all the linear ones, and one more after {@link #withFailuresAsInfeasible}.
   */
  public int violationCount() {
    return model.violationCount();
  }

  /** How the search scenarios were drawn, unless they were given. */
  public Optional<Sampling> sampling() {
    return Optional.ofNullable(sampling);
  }

  /** The scenarios that a search uses. */
  public Scenarios scenarios() {
    return scenarios.get();
  }

  /**
   * The reference and ideal, fixed once for search and scoring alike. Whatever is not stated comes
   * from a seeded pilot sample of 64 designs, which the first call simulates.
   */
  public Scale scale() {
    return scale.get();
  }

  /** Whether {@link #scale} needs the pilot sample. */
  public boolean needsPilot() {
    return choice.needsPilot();
  }

  /**
   * Simulates a design in the search scenarios.
   *
   * @throws SimulationException if the model throws, or returns NaN or infinity
   */
  public Outcomes simulate(D design) {
    return simulate(design, scenarios());
  }

  /** As {@link #simulate(Object)}, in other scenarios, such as a holdout. */
  public Outcomes simulate(D design, Scenarios scenarios) {
    return model.simulate(design, scenarios);
  }

  /** Collects the parts of a problem. Each kind of part keeps the order in which it is added. */
  public static final class Builder {
    private final String name;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Objective> objectives = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Uncertainty> parameters = new ArrayList<>();
    private final List<String> further = new ArrayList<>();
    private boolean threadSafe;

    private Builder(String name) {
      this.name = name;
    }

    /** Adds a real decision variable. */
    public Builder variable(String name, double min, double max) {
      return variable(new Variable(name, min, max));
    }

    /** Adds a decision variable, which may be an integer. */
    public Builder variable(Variable variable) {
      variables.add(variable);
      return this;
    }

    /**
     * Adds a {@linkplain Variable#categorical categorical} variable. The simulator gets the
     * position of its label, from 0.
     *
     * @param name the variable's name
     * @param labels its options, which have no order
     * @return this builder
     */
    public Builder categorical(String name, String... labels) {
      return variable(Variable.categorical(name, List.of(labels)));
    }

    /**
     * Adds several real variables that have the same bounds.
     *
     * @param name the start of their names, as in {@code flow_1}
     * @param size how many there are
     * @param min the lowest value of each
     * @param max the highest value of each
     * @return this builder
     */
    public Builder vector(String name, int size, double min, double max) {
      variables.addAll(new Variable(name, min, max).repeated(size));
      return this;
    }

    /**
     * Adds an uncertain parameter that is {@linkplain Uncertainty#withCategorical categorical}. The
     * simulator gets the position of its label, from 0.
     *
     * @param name the parameter's name
     * @param labels its cases, which have no order
     * @param weights one for each label, or none for equal ones
     * @return this builder
     */
    public Builder uncertain(String name, List<String> labels, double... weights) {
      return uncertain(Uncertainty.none().withCategorical(name, labels, weights));
    }

    /** Adds an uncertain parameter whose nominal value is its mean. */
    public Builder uncertain(String name, Distribution distribution) {
      return uncertain(name, distribution, distribution.mean());
    }

    /** Adds an uncertain parameter with a stated nominal value. */
    public Builder uncertain(String name, Distribution distribution, double nominal) {
      return uncertain(Uncertainty.none().with(name, distribution, nominal));
    }

    /**
     * Adds an uncertain parameter that has no distribution, because the scenarios will be given.
     */
    public Builder uncertain(String name) {
      return uncertain(Uncertainty.none().with(name));
    }

    /**
     * Adds several uncertain parameters, such as those of {@link Uncertainty#multivariateNormal}.
     */
    public Builder uncertain(Uncertainty parameters) {
      this.parameters.add(parameters);
      return this;
    }

    /** Adds a constraint on an objective, or on a further value that the simulator returns. */
    public Builder constraint(Constraint constraint) {
      constraints.add(constraint);
      return this;
    }

    /** Adds an objective whose smaller values are better. */
    public Builder minimise(String name) {
      objectives.add(Objective.minimise(name));
      return this;
    }

    /** Adds an objective whose larger values are better. */
    public Builder maximise(String name) {
      objectives.add(Objective.maximise(name));
      return this;
    }

    /**
     * Adds a result that is {@linkplain Outcomes#output kept}, but neither optimised nor
     * constrained. The simulator returns it after the constrained values.
     *
     * @param name the output's name
     * @return this builder
     */
    public Builder output(String name) {
      further.add(name);
      return this;
    }

    /** Lets several threads call the simulator at once. Without this, they take turns. */
    public Builder threadSafe() {
      threadSafe = true;
      return this;
    }

    /** A problem whose designs hold one number per variable. */
    public UncertainProblem<double[]> build(Simulator<double[]> simulator) {
      return assemble(Variables.of(variables), simulator);
    }

    /**
     * Builds a problem whose model takes many scenarios at once.
     *
     * @param simulator gets designs that hold one number per variable
     * @return the problem
     */
    public UncertainProblem<double[]> buildBatch(BatchSimulator<double[]> simulator) {
      return build(simulator);
    }

    /** A problem with designs of any other type. Its variables are those of the space. */
    public <D> UncertainProblem<D> build(DesignSpace<D> space, Simulator<D> simulator) {
      Check.that(
          variables.isEmpty(),
          "'%s' has both variables and a design space. Give only one of them",
          name);
      return assemble(space, simulator);
    }

    /**
     * A problem whose model is a Gaussian process for each output, fitted to past experiments. Its
     * scenarios are draws from the posterior, without the noise of observation: the uncertain
     * parameters gain one {@linkplain Uncertainty#withAntithetic antithetic} value for each output,
     * named as in {@code yield_draw}.
     *
     * <p>Draws are made design by design. That is right for every robustness, but regret and front
     * statistics, which compare designs within a scenario, do not apply.
     */
    public UncertainProblem<double[]> fit(Observations observations) {
      Variables space = Variables.of(variables);
      Uncertainty uncertainty = Uncertainty.of(parameters);
      var posterior = new Posterior(observations, variables, uncertainty, outputs());
      for (String output : outputs()) {
        uncertainty = uncertainty.withAntithetic(output + "_draw");
      }
      return assemble(
          space, uncertainty, new Runner<>(posterior, null, Recovery.NONE, null, "", null, null));
    }

    private <D> UncertainProblem<D> assemble(DesignSpace<D> space, Simulator<D> simulator) {
      return assemble(space, Uncertainty.of(parameters), Runner.of(simulator, threadSafe));
    }

    private List<String> outputs() {
      List<String> outputs = new ArrayList<>(objectives.stream().map(Objective::name).toList());
      outputs.addAll(
          constraints.stream()
              .map(Constraint::name)
              .distinct()
              .filter(each -> !outputs.contains(each))
              .toList());
      further.stream()
          .filter(each -> constraints.stream().map(Constraint::name).noneMatch(each::equals))
          .forEach(outputs::add);
      return outputs;
    }

    private <D> UncertainProblem<D> assemble(
        DesignSpace<D> space, Uncertainty uncertainty, Runner<D> runner) {
      var model =
          new Model<>(
              name,
              space,
              uncertainty,
              objectives,
              outputs(),
              constraints,
              Optional.empty(),
              runner);
      return drawn(model, DEFAULT_SAMPLING, new ScaleChoice(null, null, null, true));
    }
  }
}
