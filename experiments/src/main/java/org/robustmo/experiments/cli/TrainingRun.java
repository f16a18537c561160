package org.robustmo.experiments.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the usual commands on tiny inputs. The launcher records which classes that loads, and keeps
 * them in an archive for class-data sharing, so that later commands start sooner.
 */
final class TrainingRun {
  private static final String STUDY =
      """
      problems: [{model: rocket-injector, scenarios: {sobol: 8}, holdout: {grid: 2}}]
      algorithms: [NSGAII, RobustEMOA]
      population: 4
      evaluations: 8
      seeds: 1
      """;

  private TrainingRun() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    Main.prepare();
    if (!succeedsIn(Path.of(args[0]))) {
      System.exit(Main.FAILED);
    }
  }

  static boolean succeedsIn(Path folder) throws IOException {
    String study = write(folder, "study.yaml", STUDY);
    String designs = write(folder, "designs.csv", "angle,h2_area\n0.25,1\n1,0.5\n");
    String points = write(folder, "points.csv", "design,a,b\nx,1,2\ny,2,1\n");
    String rows = "design,scenario,a,b\nx,1,0.5,2\nx,2,1,3\ny,1,2,1\ny,2,3,0.5\n";
    String outcomes = write(folder, "outcomes.csv", rows);
    var silence = new PrintWriter(Writer.nullWriter());
    return Stream.of(
            List.of("score", points),
            List.of("score", outcomes, "--format", "csv"),
            List.of("score", designs, "--study", study),
            List.of("rank", outcomes),
            List.of("front", outcomes),
            List.of("evaluate", study, designs),
            List.of("run", study, "--out", folder.resolve("results").toString()))
        .allMatch(command -> Main.execute(silence, silence, command.toArray(String[]::new)) == 0);
  }

  private static String write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
