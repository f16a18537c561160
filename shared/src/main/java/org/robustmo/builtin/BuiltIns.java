package org.robustmo.builtin;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Term;
import org.robustmo.problem.UncertainProblem;

/**
 * The benchmark problems that come with RobustMO. Each carries its own scenarios, reference and
 * ideal, so it can be searched and scored as it is.
 *
 * <pre>{@code
 * UncertainProblem<double[]> problem = BuiltIns.named("rocket-injector");
 * Outcomes outcomes = problem.simulate(new double[] {0.5, 0.5});
 * }</pre>
 *
 * <p>The methods can be called from any thread, and the problems are immutable.
 */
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
   *
   * @return the same problem as {@code named("rocket-injector")}
   */
  public static UncertainProblem<double[]> rocketInjector() {
    return RocketInjector.problem();
  }

  /**
   * {@return the names that {@link #named} takes, in lower case and without arguments, as an
   * unmodifiable list}
   */
  public static List<String> names() {
    return ENTRIES.stream().map(Entry::name).toList();
  }

  /**
   * Looks a problem up by name. Two take an argument: {@code lake(20)} is the lake with 20 inflow
   * traces in each scenario, and {@code gmm(3)} has three objectives.
   *
   * @param name one of the {@link #names}, in any case
   * @return the problem, whose {@code with} methods can replace its scenarios and its scale
   * @throws InvalidInputException if the name is unknown, or its argument is out of range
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
