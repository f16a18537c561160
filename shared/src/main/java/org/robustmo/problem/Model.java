package org.robustmo.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    Runner<D> runner,
    Traits traits) {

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
    return new Model<>(
        name, space, uncertainty, objectives, outputs, changed, limits, runner, traits);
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
        runner,
        traits);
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
    return new Model<>(
        name, space, changed, objectives, outputs, constraints, limits, runner, traits);
  }

  Model<D> withTraits(Traits changed) {
    return new Model<>(
        name, space, uncertainty, objectives, outputs, constraints, limits, runner, changed);
  }

  /** A copy of the design, as the simulator takes it. */
  @SuppressWarnings("unchecked") // The designs of Variables are arrays.
  D input(D design) {
    return space instanceof Variables numbers
        ? (D) numbers.input((double[]) design)
        : space.copy(design);
  }

  Model<D> withAtBounds(Noise.AtBounds rule) {
    return withRunner(runner.withAtBounds(rule)).withTraits(traits.withAtBounds(rule));
  }

  Model<D> withRunner(Runner<D> changed) {
    return new Model<>(
        name, space, uncertainty, objectives, outputs, constraints, limits, changed, traits);
  }

  /** A model with more uncertain parameters, which change a design before this model sees it. */
  Model<D> wrap(
      DesignSpace<D> outerSpace, Uncertainty more, String description, DesignChange<D> change) {
    Runner<D> outer = runner.wrap(uncertainty.names().size(), description, change);
    return new Model<>(
        name,
        outerSpace,
        uncertainty.with(more),
        objectives,
        outputs,
        constraints,
        limits.map(region -> Region.of(outerSpace, region.constraints(), LINEAR)),
        outer,
        traits);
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
        "uncertain "
            + variable
            + " at "
            + position
            + (traits.atBounds() == Noise.AtBounds.CLAMP ? "" : ", " + traits.atBounds()),
        insertion(full, position, variable, own, traits.atBounds()));
  }

  private static <D> DesignChange<D> insertion(
      DesignSpace.WithReals<D> full,
      int position,
      Variable variable,
      int parameter,
      Noise.AtBounds rule) {
    return new DesignChange<>(
        (design, scenario) ->
            full.insert(design, position, rule.apply(scenario[parameter], variable)),
        null,
        other -> insertion(full, position, variable, parameter, other));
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
            runner.changes() + (traits.independentErrors().isEmpty() ? "" : "independent"),
            runner.recovery().outcome().definition())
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
    return constraints.stream()
        .anyMatch(constraint -> traits.holdsBack() || constraint.holds().isCautious());
  }

  /**
   * The outcomes, with the constraints judged in the scenarios that these outputs are from.
   *
   * @param inSearch whether margins and confidences apply
   */
  Outcomes judge(Supplier<D> design, Outputs kept, Probabilities probabilities, boolean inSearch) {
    OnFailure rule = runner.recovery().outcome();
    BitSet failed = kept.failed();
    BitSet skipped = rule == OnFailure.SKIP ? failed : new BitSet();
    double[] violations = new double[violationCount()];
    if (kept.isMissing() || skipped.cardinality() == probabilities.size()) {
      violations = Arrays.copyOf(violations, Math.max(1, violations.length));
      violations[violations.length - 1] = FAILED;
      return Outcomes.missing(objectives.size(), probabilities)
          .withViolations(violations)
          .withFailures(kept.failures());
    }
    Map<String, double[]> further = new LinkedHashMap<>();
    for (int k = objectives.size(); k < kept.columns().length; k++) {
      further.put(outputs.get(k), kept.columns()[k]);
    }
    Outcomes outcomes =
        runner
            .recovery()
            .mark(
                Outcomes.ofColumns(Arrays.copyOf(kept.columns(), objectives.size()), probabilities)
                    .withFailures(kept.failures())
                    .withOutputs(further),
                failed,
                objectives);
    List<double[]> limited =
        constraints.stream().map(constraint -> limitedBy(constraint, kept)).toList();
    double[] ofConstraints =
        inSearch
            ? Violations.inSearch(
                constraints, limited, outcomes.probabilities(), traits.holdsBack())
            : Violations.of(constraints, limited, outcomes.probabilities());
    System.arraycopy(ofConstraints, 0, violations, 0, ofConstraints.length);
    if (limits.isPresent()) {
      violations[limited.size()] = limits.get().violation(numbers(design.get()));
    }
    if (outcomes.skipsTooManyOf(kept.simulated())) {
      violations[violations.length - 1] = (double) skipped.cardinality() / kept.simulated();
    }
    return outcomes.withViolations(violations);
  }

  /** The number of outputs up to the last that is an objective, or is constrained. */
  int judgedOutputs() {
    return constraints.stream()
        .mapToInt(each -> outputs.indexOf(each.name()) + 1)
        .reduce(objectives.size(), Math::max);
  }

  /**
   * A constrained output, without the scenarios that are skipped. A penalised one breaks the
   * limits.
   */
  private double[] limitedBy(Constraint constraint, Outputs kept) {
    double[] own = kept.columns()[outputs.indexOf(constraint.name())];
    if (kept.failed().isEmpty()) {
      return own;
    }
    OnFailure rule = runner.recovery().outcome();
    // Any finite excess could be less than a simulated one, and so improve a mean.
    double broken =
        rule == OnFailure.PENALISE && constraint.holds().kind() == Holds.Kind.MEAN
            ? Double.isFinite(constraint.max()) ? FAILED : -FAILED
            : constraint.broken();
    return IntStream.range(0, own.length)
        .filter(n -> rule != OnFailure.SKIP || !kept.failed().get(n))
        .mapToDouble(n -> kept.failed().get(n) ? broken : own[n])
        .toArray();
  }

  /**
   * Gives the scenarios that failed ordinary values, for the algorithms that fit models to outputs.
   * A penalised scenario repeats the design's worst objectives and breaks its constraints, and a
   * skipped one has its means.
   */
  Outputs withStandIns(Outputs simulated) {
    double[][] columns = simulated.columns();
    BitSet failed = simulated.failed();
    if (simulated.isMissing() || failed.isEmpty()) {
      return simulated;
    }
    Recovery recovery = runner.recovery();
    boolean noneWorked = failed.cardinality() == columns[0].length;
    if (recovery.isInPilot() && noneWorked) {
      return new Outputs(new double[0][], simulated.failures());
    }
    for (int k = 0; k < columns.length; k++) {
      double[] column = columns[k];
      DoubleSummaryStatistics worked =
          IntStream.range(0, column.length)
              .filter(n -> !failed.get(n))
              .mapToDouble(n -> column[n])
              .summaryStatistics();
      double value;
      if (recovery.outcome() == OnFailure.SKIP) {
        value = worked.getAverage();
      } else if (k >= objectives.size()) {
        String output = outputs.get(k);
        value =
            constraints.stream()
                .filter(each -> each.name().equals(output))
                .mapToDouble(Constraint::broken)
                .findFirst()
                .orElse(0);
      } else if (noneWorked
          || (recovery.outcome() == OnFailure.REFERENCE && !recovery.isInPilot())) {
        value = recovery.referencePoint()[k];
      } else {
        value = objectives.get(k).maximised() ? worked.getMin() : worked.getMax();
      }
      failed.stream().forEach(n -> column[n] = value);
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
        + (runner.recovery().outcome().canMakeInfeasible() ? 1 : 0);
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
        .withTraits(traits.withIndependentErrors(errors.names()))
        .withRunner(runner.withOutputErrors(uncertainty.names().size()));
  }
}
