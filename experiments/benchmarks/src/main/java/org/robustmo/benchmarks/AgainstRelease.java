package org.robustmo.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;

/**
 * Compares the working tree with a release: the time and peak memory of whole commands, and the
 * time of scoring in process. It needs GNU time.
 */
public final class AgainstRelease {
  /** A command, and how often each launcher runs it. The median counts. */
  private record Case(String work, int repeats, List<String> arguments) {
    Case(String work, int repeats, String... arguments) {
      this(work, repeats, List.of(arguments));
    }
  }

  private record RunCounts(double seconds, double megabytes) {}

  private final Inputs inputs;
  private final List<String> launchers;

  private AgainstRelease(Inputs inputs, List<String> launchers) {
    this.inputs = inputs;
    this.launchers = launchers;
  }

  /**
   * Takes the release's checkout and, to pick some of the work, a pattern. The cake is ranked if
   * the variable CAKE names its table.
   */
  public static void main(String[] args) throws Exception {
    Pattern wanted = Pattern.compile(args.length > 1 ? args[1] : "");
    var comparison =
        new AgainstRelease(Inputs.create(), List.of(args[0] + "/robustmo", "./robustmo"));
    try {
      String releaseJars = comparison.build();
      comparison.compareCommands(wanted);
      if (wanted.matcher("in process").find()) {
        compareInProcess(releaseJars);
      }
    } finally {
      comparison.inputs.delete();
    }
  }

  /** Has both launchers build their jars, and returns the release's class path. */
  private String build() throws IOException, InterruptedException {
    run(launchers.get(1), List.of("classpath"));
    run(launchers.get(0), List.of("classpath"));
    return Files.readString(inputs.folder().resolve("output")).strip();
  }

  private List<Case> cases() throws IOException {
    String table = inputs.outcomes(400, 100, 3);
    String objectives = "--objectives=" + Inputs.objectives(3);
    String population =
        "algorithms: [RobustEMOA]\npopulation: 600\nevaluations: 1800\nseeds: 1\nindicators: [hv]";
    String out = "--out=" + inputs.emptyResults();
    String tiny = inputs.write("tiny.csv", "design,a,b\nx,1,2\ny,2,1\n");
    String designs = inputs.rocketDesigns(51);
    String grid = "--study=" + inputs.rocketStudy("grid", "{grid: 21}", "");
    String large = inputs.rocketStudy("large", "{sobol: 64}", population);
    String experiments = inputs.experiments(700, "str(cvar(0.9))");
    String kl = "--robustness=str(kl(0.1))";
    String dr = "--robustness=rts(dr(cvar(0.9)))";
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("`score` of two rows", 21, "score", tiny));
    cases.add(
        new Case("`score` of the rocket grid", 11, "score", designs, grid, "--indicators=hv"));
    cases.add(new Case("`rank` under `str(kl(0.1))`", 3, "rank", table, objectives, kl));
    cases.add(new Case("`score` under `rts(dr(cvar(0.9)))`", 3, "score", table, objectives, dr));
    cases.add(new Case("`run` with a population of 600", 3, "run", large, out));
    cases.add(new Case("`suggest` on 700 rows", 3, "suggest", experiments));
    cases.add(new Case("`run` of `rocket.yaml`", 3, "run", "experiments/studies/rocket.yaml", out));
    String cake = System.getenv("CAKE");
    if (cake != null) {
      inputs.write("cake.csv", Files.readString(Path.of(cake)));
      cases.add(
          new Case(
              "`rank` of the cake's recipes",
              3,
              "rank",
              inputs.recipes(),
              "--study",
              inputs.write("cake.yaml", Files.readString(Path.of("experiments/studies/cake.yaml"))),
              "--indicators=r2(lp(2,2))",
              "--no-scaling",
              "--top=2",
              "--preferences",
              inputs.write("weights.csv", "0.004,0.155,0.841\n")));
    }
    return cases;
  }

  private void compareCommands(Pattern wanted) throws IOException, InterruptedException {
    Markdown.header(List.of("Whole command", "Release / today", "Ratio"));
    for (Case command : cases()) {
      if (!wanted.matcher(command.work()).find()) {
        continue;
      }
      double[][] seconds = new double[2][command.repeats()];
      double[][] megabytes = new double[2][command.repeats()];
      // The launchers take turns, so that a slow spell of the machine falls on both.
      for (int repeat = 0; repeat < command.repeats(); repeat++) {
        for (int side = 0; side < 2; side++) {
          RunCounts cost = run(launchers.get(side), command.arguments());
          seconds[side][repeat] = cost.seconds();
          megabytes[side][repeat] = cost.megabytes();
        }
      }
      printMedians(command.work() + ", in seconds", seconds);
      printMedians("Its peak memory, in MB", megabytes);
    }
  }

  private static void printMedians(String work, double[][] sides) {
    Markdown.ratio(work, StatUtils.percentile(sides[0], 50), StatUtils.percentile(sides[1], 50));
  }

  private RunCounts run(String launcher, List<String> arguments)
      throws IOException, InterruptedException {
    inputs.emptyResults();
    Path kilobytes = inputs.folder().resolve("memory");
    Path errors = inputs.folder().resolve("errors");
    List<String> command =
        new ArrayList<>(List.of("time", "-f", "%M", "-o", kilobytes.toString(), launcher));
    command.addAll(arguments);
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .redirectOutput(inputs.folder().resolve("output").toFile())
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(command + " failed: " + Files.readString(errors));
    }
    return new RunCounts(seconds, Double.parseDouble(Files.readString(kilobytes)) / 1024);
  }

  /** JMH starts its JVMs with this one's class path, so the release's jars are put first on it. */
  private static void compareInProcess(String releaseJars)
      throws RunnerException, CommandLineOptionException {
    String[] options = {
      "\\.Scoring", "-v", "SILENT", "-p", "work=rocket cvar 2,rocket chi2 2,rocket kl 2"
    };
    Map<String, Double> today = Ratios.times(options);
    System.setProperty(
        "java.class.path",
        releaseJars + File.pathSeparator + System.getProperty("java.class.path"));
    Map<String, Double> release = Ratios.times(options);
    Markdown.header(List.of("The rocket grid in process", "Release / today, in ms", "Ratio"));
    new TreeMap<>(today)
        .forEach(
            (name, time) -> Markdown.ratio(name, Objects.requireNonNull(release.get(name)), time));
  }
}
