package org.robustmo.experiments.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.study.FrameworkName;
import org.robustmo.problem.UncertainProblem;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the models, algorithms, risks and indicators.")
final class ListCommand implements Runnable {
  private static final String TERMS =
      """

      Robustness
        str(RISK)             scalarise then robustify: judge each single use
        rts(RISK)             robustify then scalarise: judge the aggregate of many uses
        rts(RISK, RISK, ...)  the same, with one risk per objective

      Risks (a larger level is more cautious)
        mean, worst, best
        var(0.9)              the value that is met or beaten with probability 0.9
        cvar(0.9)             the mean of the worst 10%

      Scalarisations
        length                the distance reached from the reference along a direction

      Indicators
        hv                    robust hypervolume; higher is better
        r2, r2(length)        mean best value over preferences; higher is better
        igd, igd(p, q)        mean distance to targets; lower is better
        igd+, igd+(p, q)      mean shortfall from targets; lower is better

      Searches
        nominal, single-draw, or any robustness

      Distributions
        uniform(MIN, MAX), normal(MEAN, SD), truncated-normal(MEAN, SD, MIN, MAX),
        log-normal(MEAN OF LOG, SD OF LOG), triangular(MIN, MODE, MAX),
        beta(A, B), beta(A, B, MIN, MAX), discrete(VALUE, ...), discrete(VALUE(WEIGHT), ...)

      A constraint holds
        worst, mean, chance(0.95), joint-chance(0.95)

      Scenarios
        sobol, lhs, random, grid
      """;

  private final Terminal terminal;

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    PrintWriter out = terminal.out();
    out.println("Models");
    for (String name : BuiltIns.names()) {
      UncertainProblem<double[]> model = BuiltIns.named(name);
      out.printf(
          Locale.ROOT,
          "  %-20s  %d variables, %d uncertain parameters, %d objectives%n",
          name,
          model.space().names().size(),
          model.uncertainty().names().size(),
          model.objectives().size());
    }
    out.printf("%nAlgorithms%n");
    for (FrameworkName name : FrameworkName.values()) {
      out.printf("  %-20s  %s%n", name, String.join(", ", Framework.of(name).algorithms()));
    }
    out.print(TERMS);
  }
}
