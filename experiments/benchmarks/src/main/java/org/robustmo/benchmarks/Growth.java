package org.robustmo.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.experiments.cli.Main;

/**
 * Times every command under every robustness and indicator, in process: at a usual size, and with
 * ten times the designs, scenarios, population or observations.
 */
public final class Growth {
  private static final int DESIGNS = 30;
  private static final int SCENARIOS = 50;
  private static final int POPULATION = 20;
  private static final int OBSERVATIONS = 40;
  private static final double SECONDS_FOR_REPEATS = 0.3;

  private static final List<String> RISKS =
      List.of(
          "mean",
          "worst",
          "best",
          "var(0.9)",
          "cvar(0.9)",
          "mean-cvar(0.9,0.5)",
          "tv(0.1)",
          "chi2(0.1)",
          "kl(0.1)",
          "worst-of(wet,dry)");
  private static final List<String> OF_SETS =
      List.of(
          "rts(identity)",
          "rts(mvar(0.9))",
          "rts(dr(cvar(0.9)))",
          "rts(statistic(cvar(0.9)))",
          "front-statistic(cvar(0.9))",
          "per-scenario(cvar(0.9))");
  private static final List<String> INDICATORS =
      List.of("hv", "r2", "r2(chebyshev)", "igd", "igd+");
  private static final List<String> ALGORITHMS = List.of("NSGAII", "RobustEMOA", "RacingEMOA");

  /** Writes a command's inputs, with two sizes multiplied by these factors. */
  private interface Command {
    List<String> arguments(int first, int second) throws IOException;
  }

  private final Inputs inputs;
  private final Pattern wanted;

  private Growth(Inputs inputs, Pattern wanted) {
    this.inputs = inputs;
    this.wanted = wanted;
  }

  /** Takes a pattern, if only some of the cases are wanted. */
  public static void main(String[] args) throws IOException {
    var growth = new Growth(Inputs.create(), Pattern.compile(args.length > 0 ? args[0] : ""));
    Markdown.header(
        List.of(
            "Work",
            "Usual size, in ms",
            "Ten times the designs, population or observations",
            "Ten times the scenarios"));
    try {
      for (String robustness : robustnesses()) {
        growth.timeTables(robustness);
        growth.timeStudies(robustness);
      }
      growth.timeWithoutRisk();
    } finally {
      growth.inputs.delete();
    }
  }

  private static List<String> robustnesses() {
    return Stream.concat(
            Stream.of("str(", "rts(")
                .flatMap(order -> RISKS.stream().map(risk -> order + risk + ")")),
            OF_SETS.stream())
        .toList();
  }

  private void timeTables(String robustness) throws IOException {
    for (String indicator : INDICATORS) {
      timeTable(robustness, "score", "--indicators=" + indicator);
      timeTable(robustness, "rank", "--indicators=" + indicator, "--top=10");
    }
    timeTable(robustness, "rank", "--indicators=hv");
    timeTable(robustness, "front");
  }

  private void timeTable(String robustness, String... command) throws IOException {
    var options = List.of("--objectives=" + Inputs.objectives(3), "--robustness=" + robustness);
    time(
        robustness + " " + String.join(" ", command),
        (designs, scenarios) ->
            Stream.of(List.of(command), List.of(table(designs, scenarios)), options)
                .flatMap(List::stream)
                .toList());
  }

  private String table(int designs, int scenarios) throws IOException {
    return inputs.outcomes(DESIGNS * designs, SCENARIOS * scenarios, 3);
  }

  private String study(int scenarios, String keys) throws IOException {
    return inputs.rocketStudy("study", "{sobol: " + SCENARIOS * scenarios + "}", keys);
  }

  /** The built-in scenarios have no alternative weights, so {@code worst-of} is left out. */
  private void timeStudies(String robustness) throws IOException {
    if (robustness.contains("worst-of")) {
      return;
    }
    String keys =
        "robustness: %s%nalgorithms: [%s]%npopulation: %d%nevaluations: 400%nseeds: 1%nindicators: [hv]";
    for (String algorithm : ALGORITHMS) {
      time(
          robustness + " run " + algorithm,
          (population, scenarios) -> {
            String stated = keys.formatted(robustness, algorithm, POPULATION * population);
            return List.of("run", study(scenarios, stated), "--out=" + inputs.emptyResults());
          });
    }
    time(
        robustness + " suggest",
        (rows, scenarios) ->
            scenarios > 1
                ? List.of()
                : List.of("suggest", inputs.experiments(OBSERVATIONS * rows, robustness)));
  }

  private void timeWithoutRisk() throws IOException {
    time(
        "evaluate",
        (designs, scenarios) ->
            List.of("evaluate", study(scenarios, ""), inputs.rocketDesigns(designs == 1 ? 6 : 19)));
    time(
        "explain",
        (designs, scenarios) ->
            List.of(
                "explain",
                table(designs, scenarios),
                "--design=d0",
                "--parameters=f1,f2",
                "--objectives=f0"));
  }

  private void time(String work, Command command) throws IOException {
    if (!wanted.matcher(work).find()) {
      return;
    }
    // The first time only warms the JIT.
    OptionalDouble usual =
        seconds(command, 1, 1).isEmpty() ? OptionalDouble.empty() : seconds(command, 1, 1);
    List<String> row = new ArrayList<>(List.of(work, cell(usual, 1e-3)));
    if (usual.isPresent()) {
      row.add(cell(seconds(command, 10, 1), usual.getAsDouble()));
      row.add(
          command.arguments(1, 10).isEmpty()
              ? ""
              : cell(seconds(command, 1, 10), usual.getAsDouble()));
    }
    Markdown.row(row);
  }

  private static String cell(OptionalDouble seconds, double unit) {
    return seconds.isPresent() ? Markdown.digits(seconds.getAsDouble() / unit, 2) : "refused";
  }

  /** The least time of a few repeats, unless the command refuses the work. */
  private static OptionalDouble seconds(Command command, int first, int second) throws IOException {
    double least = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int repeat = 0; repeat < 5 && spent < SECONDS_FOR_REPEATS; repeat++) {
      String[] arguments = command.arguments(first, second).toArray(String[]::new);
      var errors = new StringWriter();
      long start = System.nanoTime();
      int status =
          Main.execute(new PrintWriter(Writer.nullWriter()), new PrintWriter(errors), arguments);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (status != 0) {
        System.err.print(errors);
        return OptionalDouble.empty();
      }
      least = Math.min(least, seconds);
      spent += seconds;
    }
    return OptionalDouble.of(least);
  }
}
