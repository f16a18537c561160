package org.robustmo.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks, and prints the ratios of their times as a Markdown table. */
public final class Ratios {

  /**
   * Each line names some work, and two benchmarks: the time of the first is set over the other's.
   */
  private static final String RATIOS =
      """
      Rocket grid, `cvar(0.9)`: plain loop over one thread | PlainScoring.plain rocket cvar | Scoring.robustmo rocket cvar 1
      The same over two threads | PlainScoring.plain rocket cvar | Scoring.robustmo rocket cvar 2
      Rocket grid, `var(0.9)`: plain loop over one thread | PlainScoring.plain rocket var | Scoring.robustmo rocket var 1
      Front: plain loop over one thread | PlainScoring.plain 200x1000x4096 cvar | Scoring.robustmo 200x1000x4096 cvar 1
      `mvar(0.9)` set: plain count over RobustMO | JointQuantile.plain | JointQuantile.robustmo
      Lake design: MOEA plugin over bare simulations | LakeEvaluation.moea | LakeEvaluation.bare
      Lake design: jMetal plugin over bare simulations | LakeEvaluation.jmetal | LakeEvaluation.bare
      Rocket run of 40: RobustEMOA over NSGA-II | RocketRun.run RobustEMOA 40 | RocketRun.run NSGAII 40
      Rocket run of 100: RobustEMOA over NSGA-II | RocketRun.run RobustEMOA 100 | RocketRun.run NSGAII 100
      Rocket run of 40: RacingEMOA over RobustEMOA | RocketRun.run RacingEMOA 40 | RocketRun.run RobustEMOA 40
      NumPy model: line protocol over vectorised | PythonModel.simulate numpy lines | PythonModel.simulate numpy vectorised
      The same in bare arithmetic | PythonModel.simulate arithmetic lines | PythonModel.simulate arithmetic vectorised
      `explain` with ten times the scenarios | Explaining.explain 100000 | Explaining.explain 10000
      Simulator of 1 ms: with a journal over without | JournalCost.simulate true together | JournalCost.simulate false together
      The same, when each line waits for its answer | JournalCost.simulate true in-turn | JournalCost.simulate false in-turn
      Reopening a journal in 1 GB: ten million answers over one million | JournalOpening.reopen 10000000 | JournalOpening.reopen 1000000
      Front with ten times the designs | Scoring.robustmo 2000x1000x4096 cvar 1 | Scoring.robustmo 200x1000x4096 cvar 1
      Front with ten times the scenarios | Scoring.robustmo 200x10000x4096 cvar 1 | Scoring.robustmo 200x1000x4096 cvar 1
      Front with ten times the directions | Scoring.robustmo 200x1000x40960 cvar 1 | Scoring.robustmo 200x1000x4096 cvar 1
      """;

  private Ratios() {}

  /** Takes JMH's own options. */
  public static void main(String[] args) throws RunnerException, CommandLineOptionException {
    Map<String, Double> times = times(args);
    Markdown.header(List.of("Work", "Times, in ms", "Ratio"));
    for (String line : RATIOS.lines().toList()) {
      String[] cells = line.split(" \\| ", -1);
      Double over = times.get(cells[1]);
      Double under = times.get(cells[2]);
      if (over != null && under != null) {
        Markdown.ratio(cells[0], over, under);
      }
    }
  }

  /** Runs JMH with these options, and gives the milliseconds by benchmark and work. */
  static Map<String, Double> times(String... args)
      throws RunnerException, CommandLineOptionException {
    var options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(args))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .shouldFailOnError(true);
    Map<String, Double> times = new HashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String name = result.getParams().getBenchmark().replace("org.robustmo.benchmarks.", "");
      String work = Objects.requireNonNullElse(result.getParams().getParam("work"), "");
      times.put((name + " " + work).strip(), result.getPrimaryResult().getScore());
    }
    return times;
  }
}
