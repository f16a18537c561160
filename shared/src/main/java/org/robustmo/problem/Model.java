package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * A simulator with its names and guards: it gives finite outcomes, or an error that says why not.
 */
record Model<D>(
    String name,
    DesignSpace<D> space,
    Uncertainty uncertainty,
    List<Objective> objectives,
    Simulator<D> simulator,
    boolean threadSafe) {
  private static final int MOST_VALUES_SHOWN = 50;

  Model {
    Check.that(!name.isBlank(), "a problem needs a name");
    Check.that(!objectives.isEmpty(), "the problem '%s' needs at least one objective", name);
    Check.distinctNames("objective", objectives.stream().map(Objective::name).toList());
    objectives = List.copyOf(objectives);
  }

  Outcomes simulate(D design, Scenarios scenarios) {
    requireFit(scenarios);
    if (threadSafe) {
      return simulateAll(design, scenarios);
    }
    synchronized (simulator) {
      return simulateAll(design, scenarios);
    }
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

  private Outcomes simulateAll(D design, Scenarios scenarios) {
    double[][] columns = new double[objectives.size()][scenarios.size()];
    for (int n = 0; n < scenarios.size(); n++) {
      double[] outcome = simulateOne(design, scenarios, n);
      for (int m = 0; m < columns.length; m++) {
        if (!Double.isFinite(outcome[m])) {
          String fault = "returned " + outcome[m] + " for '" + objectives.get(m).name() + "'";
          throw failure(fault, design, scenarios, n, null);
        }
        columns[m][n] = outcome[m];
      }
    }
    return Outcomes.ofColumns(columns, scenarios.probabilities());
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
    if (outcome == null || outcome.length != objectives.size()) {
      String returned = outcome == null ? "null" : outcome.length + " values";
      throw failure(
          "returned " + returned + " for " + objectives.size() + " objectives",
          design,
          scenarios,
          n,
          null);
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
