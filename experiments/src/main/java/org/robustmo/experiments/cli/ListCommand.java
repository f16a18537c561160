package org.robustmo.experiments.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.robustmo.KnownTerm;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.experiments.registry.Frameworks;
import org.robustmo.experiments.spec.FrameworkName;
import org.robustmo.indicator.Indicator;
import org.robustmo.problem.Holds;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.SetRisk;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the models, algorithms, risks and indicators.")
record ListCommand(Terminal terminal) implements Runnable {
  private static final int LINE_WIDTH = 90;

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
      out.printf("  %-20s  %s%n", name, String.join(", ", Frameworks.of(name).catalogue().names()));
    }
    out.print(section("Robustness", Robustness.terms()));
    out.print(section("Risks (a larger level is more cautious)", Risk.terms()));
    out.print(section("Set-valued risks, for rts only", SetRisk.terms()));
    out.print(section("Scalarisations", Scalarisation.terms()));
    out.print(section("Indicators", Indicator.terms()));
    out.print("\nSearches\n  nominal, single-draw, resampled(N), or any robustness\n");
    out.print(section("Distributions", Distribution.terms()));
    out.print(section("A constraint holds", Holds.terms()));
    out.print(section("Scenarios", Sampling.terms()));
  }

  /** Neighbouring terms that have the same description share a line, as far as they fit. */
  private static String section(String title, List<KnownTerm> terms) {
    var text = new StringBuilder("\n" + title + "\n");
    String line = "";
    for (int i = 0; i < terms.size(); i++) {
      String description = terms.get(i).description();
      line += terms.get(i).usage();
      if (i == terms.size() - 1 || !terms.get(i + 1).description().equals(description)) {
        text.append(String.format("  %-21s %s", line, description).stripTrailing()).append('\n');
        line = "";
      } else if (line.length() + terms.get(i + 1).usage().length() > LINE_WIDTH) {
        text.append("  ").append(line).append(",\n");
        line = "";
      } else {
        line += ", ";
      }
    }
    return text.toString();
  }
}
