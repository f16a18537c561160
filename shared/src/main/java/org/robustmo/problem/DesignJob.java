package org.robustmo.problem;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Job;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * One design of a problem in some scenarios, as a simulation asks for it.
 *
 * @param met by their positions, the scenarios with this design's own errors
 */
record DesignJob<D>(
    Definition<D> definition, D chosen, Scenarios scenarios, IntFunction<double[]> met)
    implements Job<D> {
  private static final int MOST_VALUES_SHOWN = 50;

  static <D> DesignJob<D> of(Definition<D> definition, D design, Scenarios scenarios) {
    return new DesignJob<>(
        definition, design, scenarios, IndependentErrors.of(definition, design, scenarios));
  }

  @Override
  public int size() {
    return scenarios.size();
  }

  @Override
  @SuppressWarnings("unchecked") // The designs of Variables are arrays.
  public D design() {
    return definition.space() instanceof Variables numbers
        ? (D) numbers.input((double[]) chosen)
        : definition.space().copy(chosen);
  }

  @Override
  public double[] scenario(int position) {
    return met.apply(position);
  }

  @Override
  public int number(int position) {
    return scenarios.number(position);
  }

  @Override
  public List<String> outputs() {
    return definition.outputs();
  }

  @Override
  public String describe(CallFailure failure) {
    Uncertainty uncertainty = definition.uncertainty();
    return String.format(
        Locale.ROOT,
        "the model '%s' %s, at the design %s in scenario %d of %d %s%s",
        definition.name(),
        failure.getMessage(),
        named(definition.space().names(), definition.space().format(chosen)),
        failure.call() + 1,
        scenarios.size(),
        named(uncertainty.names(), uncertainty.format(scenarios.get(failure.call()))),
        failure.details());
  }

  private static String named(List<String> names, List<String> values) {
    return IntStream.range(0, Math.min(names.size(), MOST_VALUES_SHOWN))
        .mapToObj(i -> names.get(i) + " = " + values.get(i))
        .collect(Collectors.joining(", ", "(", names.size() > MOST_VALUES_SHOWN ? ", ...)" : ")"));
  }
}
