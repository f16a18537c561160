package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.internal.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * A simulator with its names and guards: it gives finite outcomes, or an error that says why not.
 *
 * @param outputs the names of what the simulator returns: the objectives, then any further values
 * @param lock held while simulating, unless the simulator is thread-safe
 */
record Model<D>(
    String name,
    DesignSpace<D> space,
    Uncertainty uncertainty,
    List<Objective> objectives,
    List<String> outputs,
    List<Constraint> constraints,
    Simulator<D> simulator,
    @Nullable Object lock) {
  private static final int MOST_VALUES_SHOWN = 50;

  Model {
    Check.that(!name.isBlank(), "a problem needs a name");
    Check.that(!objectives.isEmpty(), "the problem '%s' needs at least one objective", name);
    objectives = List.copyOf(objectives);
    outputs = Check.distinctNames("objective", outputs);
    constraints = List.copyOf(constraints);
    Check.distinctNames("constraint", constraints.stream().map(Constraint::name).toList());
    for (Constraint constraint : constraints) {
      if (!outputs.contains(constraint.name())) {
        throw Choices.unknown("output to constrain", constraint.name(), outputs);
      }
    }
  }

  Model<D> withConstraints(List<Constraint> changed) {
    return new Model<>(name, space, uncertainty, objectives, outputs, changed, simulator, lock);
  }

  Model<D> withUncertainty(Uncertainty changed) {
    return new Model<>(name, space, changed, objectives, outputs, constraints, simulator, lock);
  }

  /** A model with more uncertain parameters, which change a design before this model sees it. */
  Model<D> wrap(DesignSpace<D> outerSpace, Uncertainty more, BiFunction<D, double[], D> change) {
    int own = uncertainty.names().size();
    Simulator<D> outer =
        (design, scenario) ->
            simulator.simulate(change.apply(design, scenario), Arrays.copyOf(scenario, own));
    return new Model<>(
        name, outerSpace, uncertainty.with(more), objectives, outputs, constraints, outer, lock);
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
        (design, scenario) ->
            full.insert(design, position, Noise.AtBounds.CLAMP.apply(scenario[own], variable)));
  }

  DesignSpace.WithReals<D> realSpace() {
    if (space instanceof DesignSpace.WithReals<D> reals) {
      return reals;
    }
    throw new InvalidInputException("'" + name + "' has no real variables");
  }

  Outcomes simulate(D design, Scenarios scenarios) {
    requireFit(scenarios);
    double[][] columns;
    if (lock == null) {
      columns = simulateAll(design, scenarios);
    } else {
      synchronized (lock) {
        columns = simulateAll(design, scenarios);
      }
    }
    List<double[]> limited =
        constraints.stream()
            .map(constraint -> columns[outputs.indexOf(constraint.name())])
            .toList();
    return Outcomes.ofColumns(Arrays.copyOf(columns, objectives.size()), scenarios.probabilities())
        .withViolations(Violations.of(constraints, limited, scenarios.probabilities()));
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

  private double[][] simulateAll(D design, Scenarios scenarios) {
    double[][] columns = new double[outputs.size()][scenarios.size()];
    for (int n = 0; n < scenarios.size(); n++) {
      double[] outcome = simulateOne(design, scenarios, n);
      for (int m = 0; m < columns.length; m++) {
        if (!Double.isFinite(outcome[m])) {
          throw failure(
              "returned " + outcome[m] + " for '" + outputs.get(m) + "'",
              design,
              scenarios,
              n,
              null);
        }
        columns[m][n] = outcome[m];
      }
    }
    return columns;
  }

  private double[] simulateOne(D design, Scenarios scenarios, int n) {
    D copy = space.copy(design);
    double[] outcome;
    try {
      outcome = simulator.simulate(copy, scenarios.get(n));
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw failure("threw " + e, design, scenarios, n, e);
    }
    if (outcome == null || outcome.length != outputs.size()) {
      String returned = outcome == null ? "null" : outcome.length + " values";
      throw failure("returned " + returned + " for " + outputs, design, scenarios, n, null);
    }
    return outcome;
  }

  private SimulationException failure(
      String fault, D design, Scenarios scenarios, int n, @Nullable Throwable cause) {
    List<String> scenario = Arrays.stream(scenarios.get(n)).mapToObj(Numbers::exact).toList();
    return new SimulationException(
        String.format(
            Locale.ROOT,
            "the model '%s' %s, at the design %s in scenario %d of %d %s",
            name,
            fault,
            named(space.names(), space.format(design)),
            n + 1,
            scenarios.size(),
            named(uncertainty.names(), scenario)),
        cause);
  }

  private static String named(List<String> names, List<String> values) {
    return IntStream.range(0, Math.min(names.size(), MOST_VALUES_SHOWN))
        .mapToObj(i -> names.get(i) + " = " + values.get(i))
        .collect(Collectors.joining(", ", "(", names.size() > MOST_VALUES_SHOWN ? ", ...)" : ")"));
  }
}
