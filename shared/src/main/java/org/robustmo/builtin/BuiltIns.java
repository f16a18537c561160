package org.robustmo.builtin;

import java.util.List;
import java.util.function.Supplier;
import org.robustmo.internal.Choices;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Sampling;

/** The built-in problems. Each carries its own scenarios, reference and ideal. */
public final class BuiltIns {
  private record Entry(
      String name, Sampling sampling, Supplier<UncertainProblem<double[]>> model) {}

  private static final List<Entry> ENTRIES =
      List.of(new Entry(RocketInjector.NAME, Sampling.grid(21), RocketInjector::problem));

  private BuiltIns() {}

  /**
   * The rocket injector of Vaidyanathan et al. (2003), made uncertain as in Tu et al.
   * (arXiv:2405.10221): two variables, two uncertain parameters and three minimised objectives.
   */
  public static UncertainProblem<double[]> rocketInjector() {
    return named(RocketInjector.NAME);
  }

  /** The names that {@link #named} takes. */
  public static List<String> names() {
    return ENTRIES.stream().map(Entry::name).toList();
  }

  /** The built-in problem with this name, in any case. */
  public static UncertainProblem<double[]> named(String name) {
    Entry entry = entry(name);
    return entry.model().get().withScenarios(entry.sampling());
  }

  /** How the built-in problem with this name draws its own scenarios. */
  public static Sampling sampling(String name) {
    return entry(name).sampling();
  }

  private static Entry entry(String name) {
    return ENTRIES.stream()
        .filter(entry -> entry.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> Choices.unknown("built-in model", name, names()));
  }
}
