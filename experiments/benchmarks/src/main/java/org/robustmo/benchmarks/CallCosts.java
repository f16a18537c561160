package org.robustmo.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.robustmo.experiments.cli.Main;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.concurrent.WaitingThreads;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;

/**
 * Measures what RobustMO adds to a call of a simulator that has files, and how many calls it sends
 * to many workers of the JSON protocol. Both have a journal.
 */
public final class CallCosts {
  private static final int FILE_CALLS = 1000;
  private static final int WORKERS = 256;
  private static final int SIMULATIONS = 25_600;

  private static final String PARTS =
      """
          variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
          uncertain: [{name: u, distribution: "uniform(0, 1)"}]
          objectives: [{name: a}, {name: b}]
          reference: [3, 3]
          ideal: [0, 0]
      """;

  private record FileCase(String name, String template, String keys, int meshBytes) {}

  private static final String LINES = "a = {{x}}\nb = {{y:%.6e}}\nu = {{u}}\n";
  private static final String PATTERNS =
      "{a: {file: output.json, pattern: 'a = (\\S+)'}, b: {file: output.json, pattern: 'b = (\\S+)'}}";
  private static final List<FileCase> FILE_CASES =
      List.of(
          new FileCase("two patterns", LINES, PATTERNS, 0),
          new FileCase("two patterns and an input of 100 MB", LINES, PATTERNS, 100_000_000),
          new FileCase(
              "two columns of 100 rows",
              "a,b,u\n" + "{{x}},{{y}},{{u}}\n".repeat(100),
              "{a: {file: output.json, column: a}, b: {file: output.json, column: b, take: max}}",
              0),
          new FileCase("JSON", "{\"a\": {{x}}, \"b\": {{y}}, \"u\": {{u}} }", "{}", 0));

  /** Each request has one scenario, and takes 50 ms. Each is noted with the time of its end. */
  private static final String SLEEPER =
      """
      import os, sys, time
      ends = []
      for line in sys.stdin:
          words = line.replace("}", ",").replace(":", ",").split(",")
          time.sleep(0.05)
          os.write(1, f'{{"id":{words[1]},"a":{words[4]},"b":{1 - float(words[4]) + float(words[6])}}}\\n'.encode())
          ends.append(time.time())
      with open("calls.log", "a") as log:
          log.write("".join(f"{end}\\n" for end in ends))
      """;

  private CallCosts() {}

  /** Takes a pattern, if only "files", "queue" or "search" is wanted. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Pattern wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    if (wanted.matcher("files").find()) {
      Markdown.header(
          List.of(
              "Files", "A call, in ms", "Its process alone", "Added", "Added to the mean", "Load"));
      for (FileCase each : FILE_CASES) {
        measureFiles(each);
      }
    }
    for (String name : List.of("queue", "search")) {
      if (wanted.matcher(name).find()) {
        Markdown.header(
            List.of(
                "256 workers",
                "Calls",
                "Calls a second",
                "In the middle half",
                "Our CPU time for each, in ms",
                "Load"));
        measureJson(name);
      }
    }
  }

  /** Calls alternate with bare starts of the same program, so that both meet the same load. */
  private static void measureFiles(FileCase each) throws IOException, InterruptedException {
    Inputs inputs = Inputs.create();
    try {
      inputs.write("in.tmpl", each.template());
      inputs.write("mesh", "0".repeat(each.meshBytes()));
      String text =
          """
          problems:
            - command: [cp, in.txt, output.json]
              protocol: files
              templates: {in.txt: in.tmpl}
              files: [mesh]
              read: %s
              scenarios: {sobol: 1}
          """
              .formatted(each.keys());
      StudySpec study = Studies.read(Path.of(inputs.write("study.yaml", text + PARTS)), Notes.NONE);
      ProcessBuilder bare =
          new ProcessBuilder("cp", "in.tmpl", "copy").directory(inputs.folder().toFile());
      double[] ours = new double[FILE_CALLS];
      double[] alone = new double[FILE_CALLS];
      try (var models = OpenModels.in(Path.of(inputs.emptyResults()), study, false, Notes.LOG)) {
        UncertainProblem<?> problem = models.problem(study.problem(null));
        for (int call = 0; call < FILE_CALLS; call++) {
          long start = System.nanoTime();
          simulate(problem, call);
          long middle = System.nanoTime();
          bare.start().waitFor();
          ours[call] = (middle - start) / 1e6;
          alone[call] = (System.nanoTime() - middle) / 1e6;
          Files.delete(inputs.folder().resolve("copy"));
        }
      }
      Markdown.row(
          List.of(
              each.name(),
              Markdown.digits(median(ours), 3),
              Markdown.digits(median(alone), 3),
              Markdown.digits(median(ours) - median(alone), 2),
              Markdown.digits(
                  (Arrays.stream(ours).sum() - Arrays.stream(alone).sum()) / FILE_CALLS, 2),
              load()));
    } finally {
      inputs.delete();
    }
  }

  private static <D> void simulate(UncertainProblem<D> problem, int seed) {
    var unused = problem.simulate(problem.space().sample(seed));
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElseThrow();
  }

  /**
   * Simulates a list of designs, or runs a whole search. The time runs from the end of the first
   * call to that of the last, so it takes in the start of the workers.
   */
  private static void measureJson(String name) throws IOException {
    Inputs inputs = Inputs.create();
    try {
      inputs.write("model.py", SLEEPER);
      String study =
          inputs.write(
              "study.yaml",
              """
              problems:
                - command: ['%s', -S, model.py]
                  protocol: json
                  workers: %d
                  scenarios: {sobol: 1}
              %s
              algorithms: [NSGAII]
              population: 256
              simulations: %d
              indicators: [hv]
              snapshots: false
              seeds: 1
              """
                  .formatted(python(), WORKERS, PARTS, SIMULATIONS));
      Duration before = cpuTime();
      if (name.equals("queue")) {
        simulateMany(Studies.read(Path.of(study), Notes.NONE), Path.of(inputs.emptyResults()));
      } else {
        search(study, inputs.emptyResults());
      }
      double millis = (double) cpuTime().minus(before).toMillis();
      double[] ends =
          Files.readAllLines(inputs.folder().resolve("calls.log")).stream()
              .mapToDouble(Double::parseDouble)
              .sorted()
              .toArray();
      Markdown.row(
          List.of(
              name,
              Integer.toString(ends.length),
              Markdown.digits(ends.length / (ends[ends.length - 1] - ends[0]), 3),
              Markdown.digits(
                  ends.length / 2.0 / (ends[3 * ends.length / 4] - ends[ends.length / 4]), 3),
              Markdown.digits(millis / ends.length, 2),
              load()));
    } finally {
      inputs.delete();
    }
  }

  private static void simulateMany(StudySpec study, Path results) {
    try (var models = OpenModels.in(results, study, false, Notes.LOG)) {
      UncertainProblem<?> problem = models.problem(study.problem(null));
      Parallel.forEach(
          SIMULATIONS, WaitingThreads.forWorkers(WORKERS), seed -> simulate(problem, seed));
    }
  }

  private static void search(String study, String results) {
    var errors = new StringWriter();
    if (Main.execute(
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(errors),
            "run",
            study,
            "--out=" + results)
        != 0) {
      throw new IllegalStateException(errors.toString());
    }
  }

  /** The interpreter itself, since a version manager's wrapper is slow to start. */
  private static String python() throws IOException {
    Process asked =
        new ProcessBuilder("python3", "-c", "import sys; print(sys.executable)").start();
    return new String(asked.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  /** The machine's load average over the last minute. */
  private static String load() {
    return Markdown.digits(ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(), 2);
  }
}
