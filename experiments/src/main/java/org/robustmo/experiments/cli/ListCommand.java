package org.robustmo.experiments.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.experiments.framework.registry.Frameworks;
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
        front-statistic(RISK) pick from a set once the scenario is known; the risk of each trade-off
        per-scenario(RISK)    the same choice; the risk of the set's indicator in each scenario

      Risks (a larger level is more cautious)
        mean, worst, best
        var(0.9)              the value that is met or beaten with probability 0.9
        cvar(0.9)             the mean of the worst 10%
        mean-cvar(0.9, 0.5)   half the mean and half cvar(0.9)
        tv(r), chi2(r), kl(r) the lowest mean within a divergence r of the probabilities
        worst-of(a, b, ...)   the lowest mean under the named columns of weights

      Set-valued risks, for rts only
        identity              all the outcomes
        mvar(0.9)             the best points that are met in every objective with probability 0.9
        dr(RISK)              the lowest mean vectors over the risk's distributions; not cautious
        statistic(RISK)       the risk of the length in each direction

      Scalarisations
        length                the distance reached from the reference along a direction
        linear                the weighted sum of gains
        chebyshev[(g)]        minus the largest weighted shortfall from the ideal, and g times their sum
        lp(p[, q])            minus the weighted p-distance to the ideal, to the power q

      Indicators
        hv                    robust hypervolume; higher is better
        r2[(SCALARISATION)]   mean best value over preferences; higher is better
        igd, igd(p, q)        mean distance to targets; lower is better
        igd+, igd+(p, q)      mean shortfall from targets; lower is better

      Searches
        nominal, single-draw, resampled(N), or any robustness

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
      out.printf("  %-20s  %s%n", name, String.join(", ", Frameworks.of(name).algorithms()));
    }
    out.print(TERMS);
  }
}
