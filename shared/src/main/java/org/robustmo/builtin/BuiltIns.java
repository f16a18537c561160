package org.robustmo.builtin;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Term;
import org.robustmo.problem.UncertainProblem;

/** The built-in problems. Each carries its own scenarios, reference and ideal. */
public final class BuiltIns {
  private record Entry(String name, Function<Term, UncertainProblem<double[]>> problem) {
    Entry(String name, Supplier<UncertainProblem<double[]>> problem) {
      this(
          name,
          term -> {
            term.expect(0, 0, name);
            return problem.get();
          });
    }
  }

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(RocketInjector.NAME, RocketInjector::problem),
          new Entry(Lake.NAME, (Term term) -> Lake.problem(term)),
          new Entry("deb-gupta-1", () -> DebGupta.problem(1)),
          new Entry("deb-gupta-2", () -> DebGupta.problem(2)),
          new Entry("deb-gupta-3", () -> DebGupta.problem(3)),
          new Entry("deb-gupta-4", () -> DebGupta.problem(4)),
          new Entry(CorrelatedDtlz2.NAME, CorrelatedDtlz2::problem),
          new Entry(GaussianMixture.NAME, (Term term) -> GaussianMixture.problem(term)),
          new Entry("tp1", () -> GasparCunha.problem(1)),
          new Entry("tp2", () -> GasparCunha.problem(2)),
          new Entry("tp3", () -> GasparCunha.problem(3)),
          new Entry("tp4", () -> GasparCunha.problem(4)),
          new Entry("tp5", () -> GasparCunha.problem(5)),
          new Entry(DiscBrake.NAME, DiscBrake::problem),
          new Entry(Penicillin.NAME, Penicillin::problem));

  private BuiltIns() {}

  /**
   * The rocket injector of Vaidyanathan et al. (2003), made uncertain as in Tu et al.
   * (arXiv:2405.10221): two variables, two uncertain parameters and three minimised objectives.
   */
  public static UncertainProblem<double[]> rocketInjector() {
    return RocketInjector.problem();
  }

  /** The names that {@link #named} takes. */
  public static List<String> names() {
    return ENTRIES.stream().map(Entry::name).toList();
  }

  /**
   * The built-in problem with this name, in any case. {@code lake(20)} is the lake with 20 inflow
   * traces in each scenario, and {@code gmm(3)} has three objectives.
   */
  public static UncertainProblem<double[]> named(String name) {
    Term term = Term.parse(name);
    return ENTRIES.stream()
        .filter(entry -> entry.name().equals(term.name()))
        .findFirst()
        .orElseThrow(() -> Choices.unknown("built-in model", name, names()))
        .problem()
        .apply(term);
  }
}
