package org.robustmo.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * A simulator with its names and guards: it gives finite outcomes, or an error that says why not.
 *
 * @param outputs the names of what the simulator returns: the objectives, then any further values
 * @param limits the linear constraints, if there are any
 */
record Model<D>(
    String name,
    DesignSpace<D> space,
    Uncertainty uncertainty,
    List<Objective> objectives,
    List<String> outputs,
    List<Constraint> constraints,
    Optional<Region> limits,
    Runner<D> runner) {

  private static final String LINEAR = "linear constraints";

  /** Worse than any real violation, yet safe to add up and to square. */
  private static final double FAILED = 1e100;

  Model {
    Check.that(!name.isBlank(), "a problem needs a name");
    Check.that(!objectives.isEmpty(), "the problem '%s' needs at least one objective", name);
    Check.objectiveCount(objectives.size());
    objectives = List.copyOf(objectives);
    outputs =
        Check.distinctNames(
            outputs.size() > objectives.size() ? "objective or output" : "objective", outputs);
    constraints = List.copyOf(constraints);
    Check.distinctNames("constraint", constraints.stream().map(Constraint::name).toList());
    for (Constraint constraint : constraints) {
      if (!outputs.contains(constraint.name())) {
        throw Choices.unknown("output to constrain", constraint.name(), outputs);
      }
    }
  }

  Model<D> withConstraints(List<Constraint> changed) {
    return new Model<>(name, space, uncertainty, objectives, outputs, changed, limits, runner);
  }

  Model<D> withLinearConstraint(LinearConstraint added) {
    List<LinearConstraint> all =
        Stream.concat(
                limits.stream().flatMap(region -> region.constraints().stream()), Stream.of(added))
            .toList();
    return new Model<>(
        name,
        space,
        uncertainty,
        objectives,
        outputs,
        constraints,
        Optional.of(Region.of(space, all, LINEAR)),
        runner);
  }

  /** A design's variables, in a space where they are all numbers. */
  double[] numbers(D design) {
    D copy = space.copy(design);
    return IntStream.range(0, space.names().size())
        .mapToDouble(i -> realSpace().get(copy, i))
        .toArray();
  }

  /** A random design that meets the linear constraints. */
  D sample(long seed) {
    D design = space.sample(seed);
    if (limits.isPresent()) {
      double[] nearest = limits.get().nearest(numbers(design));
      IntStream.range(0, nearest.length).forEach(i -> realSpace().set(design, i, nearest[i]));
    }
    return design;
  }

  Model<D> withUncertainty(Uncertainty changed) {
    return new Model<>(name, space, changed, objectives, outputs, constraints, limits, runner);
  }

  Model<D> withRunner(Runner<D> changed) {
    return new Model<>(name, space, uncertainty, objectives, outputs, constraints, limits, changed);
  }

  /** A model with more uncertain parameters, which change a design before this model sees it. */
  Model<D> wrap(
      DesignSpace<D> outerSpace,
      Uncertainty more,
      String description,
      @Nullable InputNoise noise,
      BiFunction<D, double[], D> change) {
    Runner<D> outer = runner.wrap(uncertainty.names().size(), description, noise, change);
    return new Model<>(
        name,
        outerSpace,
        uncertainty.with(more),
        objectives,
        outputs,
        constraints,
        limits.map(region -> Region.of(outerSpace, region.constraints(), LINEAR)),
        outer);
  }

  /** The model with one real variable turned into its last uncertain parameter. */
  Model<D> withUncertainVariable(String variableName, Distribution distribution, double nominal) {
    DesignSpace.WithReals<D> full = realSpace();
    int position =
        IntStream.range(0, full.names().size())
            .filter(i -> full.names().get(i).equalsIgnoreCase(variableName))
            .findFirst()
            .orElseThrow(() -> Choices.unknown("variable", variableName, full.names()));
    Variable variable =
        full.real(position)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "only a real variable can be made uncertain, and '"
                            + variableName
                            + "' is not one"));
    Check.that(
        full.names().size() > 1,
        "'%s' is the last variable of '%s', so it cannot be made uncertain",
        variableName,
        name);
    int own = uncertainty.names().size();
    return wrap(
        full.without(position),
        Uncertainty.none().with(variable.name(), distribution, nominal),
        "uncertain " + variable + " at " + position,
        null,
        (design, scenario) ->
            full.insert(design, position, Noise.AtBounds.CLAMP.apply(scenario[own], variable)));
  }

  /** All that decides a design's outcomes in given scenarios, but for the simulator's own code. */
  String definition() {
    Object bounds =
        space instanceof Variables numbers
            ? numbers.asList()
            : space instanceof DesignSpace.WithReals<D> reals
                ? IntStream.range(0, space.names().size()).mapToObj(reals::real).toList()
                : "";
    return List.of(
            bounds,
            objectives,
            uncertainty.names(),
            limits.map(Region::constraints),
            runner.changes(),
            runner.recovery().penalises() ? "penalised" : runner.recovery().asInfeasible())
        .toString();
  }

  DesignSpace.WithReals<D> realSpace() {
    if (space instanceof DesignSpace.WithReals<D> reals) {
      return reals;
    }
    throw new InvalidInputException("'" + name + "' has no real variables");
  }

  Outcomes simulate(D design, Scenarios scenarios) {
    requireFit(scenarios);
    CallCounter counter = runner.counter();
    long spare = counter == null ? Long.MAX_VALUE : counter.reserve(0, scenarios.size());
    return judge(
        () -> design,
        new Simulation<>(this, design, scenarios, spare).run(),
        scenarios.probabilities(),
        false);
  }

  /** Whether a search is held to more than the constraints state. */
  boolean isCautious() {
    return constraints.stream().anyMatch(constraint -> constraint.holds().isCautious());
  }

  /**
   * The outcomes, with the constraints judged in the scenarios that these outputs are from.
   *
   * @param inSearch whether margins and confidences apply
   */
  Outcomes judge(Supplier<D> design, Outputs kept, Probabilities probabilities, boolean inSearch) {
    if (kept.isMissing()) {
      double[] violations = new double[Math.max(1, violationCount())];
      violations[violations.length - 1] = FAILED;
      return Outcomes.missing(objectives.size(), probabilities)
          .withViolations(violations)
          .withFailures(kept.failures());
    }
    List<double[]> limited =
        constraints.stream().map(constraint -> limitedBy(constraint, kept)).toList();
    double[] violations =
        Arrays.copyOf(
            Violations.of(constraints, limited, probabilities, inSearch), violationCount());
    limits.ifPresent(
        region -> violations[limited.size()] = region.violation(numbers(design.get())));
    return Outcomes.ofColumns(Arrays.copyOf(kept.columns(), objectives.size()), probabilities)
        .withViolations(violations)
        .withFailures(kept.failures())
        .withOutputs(further(kept));
  }

  /** The outputs after the objectives. They have no value in a scenario that failed. */
  private Map<String, double[]> further(Outputs kept) {
    Map<String, double[]> further = new LinkedHashMap<>();
    for (int k = objectives.size(); k < kept.columns().length; k++) {
      double[] values = kept.penalised().isEmpty() ? kept.columns()[k] : kept.columns()[k].clone();
      kept.penalised().stream().forEach(n -> values[n] = Double.NaN);
      further.put(outputs.get(k), values);
    }
    return further;
  }

  /** The number of outputs up to the last that is an objective, or is constrained. */
  int judgedOutputs() {
    return constraints.stream()
        .mapToInt(each -> outputs.indexOf(each.name()) + 1)
        .reduce(objectives.size(), Math::max);
  }

  /**
   * A scenario that failed breaks a constraint on an objective even where the reference would meet
   * it.
   */
  private double[] limitedBy(Constraint constraint, Outputs kept) {
    double[] own = kept.columns()[outputs.indexOf(constraint.name())];
    double[] values = kept.penalised().isEmpty() ? own : own.clone();
    kept.penalised().stream().forEach(n -> values[n] = constraint.broken());
    return values;
  }

  /**
   * Fills in the scenarios that failed. In a pilot sample they repeat one that worked, and so leave
   * its ranges alone.
   */
  Outputs penalise(Outputs simulated) {
    double[][] columns = simulated.columns();
    BitSet failed = simulated.penalised();
    Optional<double[]> reference = runner.recovery().reference().get();
    int worked = failed.nextClearBit(0);
    if (reference.isEmpty() && worked == columns[0].length) {
      return new Outputs(new double[0][], simulated.failures());
    }
    for (int m = 0; m < objectives.size(); m++) {
      double[] column = columns[m];
      double value = reference.isPresent() ? reference.get()[m] : column[worked];
      failed.stream().forEach(n -> column[n] = value);
    }
    for (Constraint constraint : constraints) {
      int output = outputs.indexOf(constraint.name());
      if (output >= objectives.size()) {
        failed.stream().forEach(n -> columns[output][n] = constraint.broken());
      }
    }
    return simulated;
  }

  /**
   * One for each constraint, one for all the linear ones, and one if a design can be infeasible by
   * failing.
   */
  int violationCount() {
    return constraints.size()
        + (limits.isPresent() ? 1 : 0)
        + (runner.recovery().asInfeasible() ? 1 : 0);
  }

  void requireFit(Scenarios scenarios) {
    List<String> names = uncertainty.names();
    Check.that(
        scenarios.parameterCount() == names.size(),
        "a scenario has %d values, but '%s' has %d uncertain parameters: %s",
        scenarios.parameterCount(),
        name,
        names.size(),
        names);
  }

  /** The model without its input noise, if that was its last change. */
  Model<D> withoutNoise() {
    OptionalInt own = runner.parametersBeforeNoise();
    return own.isEmpty()
        ? this
        : withUncertainty(uncertainty.only(uncertainty.names().subList(0, own.getAsInt())))
            .withRunner(runner.withoutNoise());
  }

  /** The model with these further parameters, which are added to its objectives in order. */
  Model<D> withOutputErrors(Uncertainty errors) {
    return withUncertainty(uncertainty.with(errors))
        .withRunner(runner.withOutputErrors(uncertainty.names().size()));
  }
}
