package org.robustmo.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the packed command. Its executors are JVMs of their own, and everything binds to loopback.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class SparkTest {
  private static final Path HOME = Path.of(System.getProperty("robustmo.home"));
  private static final String CLUSTER = "local-cluster[2,1,1024]";

  /** The simulator says who started it, and waits while a file is there. */
  private static final String SIMULATOR =
      """
      echo $PPID >"$1/pid.$PPID"
      while [ -e "$1/wait" ]; do sleep 0.1; done
      while read x day; do echo $x $day; done
      """;

  @TempDir Path folder;
  private Process process;

  @BeforeEach
  void writeTheStudy() throws IOException {
    String[] javac = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      folder.resolve("classes").toString(),
      "../../examples/algorithm/src/main/java/example/Screening.java"
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, javac))
        .isZero();
    Files.writeString(folder.resolve("model.sh"), SIMULATOR);
    Files.writeString(folder.resolve("sizes.py"), "SIZES = {'a': 1, 'b, c': 2}");
    Files.writeString(
        folder.resolve("plant.py"),
        "from sizes import SIZES\ndef model(kind, x, day):\n  return dict(f=x[0] + day, g=x[1] - SIZES[kind] * x[0], o=SIZES[kind])");
    Files.writeString(folder.resolve("days.csv"), "day,weight\n0.1,1\n0.7,2\n0.4,4\n");
    Files.writeString(
        folder.resolve("study.yaml"),
        """
        problems:
          - name: own
            command: [sh, model.sh, '%s']
            variables: [{name: x, min: 0, max: 1}]
            objectives: [{name: f}, {name: g}]
            scenarios: {file: days.csv}
            reference: [2, 2]
            ideal: [0, 0]
          - name: function
            python: plant.py:model
            variables: [{name: kind, values: [a, "b, c"]}, {name: x, min: 0, max: 1, size: 2}]
            objectives: [{name: f}, {name: g}]
            outputs: [o]
            scenarios: {file: days.csv}
          - {model: rocket-injector, scenarios: {sobol: 32}, holdout: {sobol: 64}}
        algorithms: [NSGAII, RobustEMOA, {class: example.Screening, classpath: [classes]}]
        population: 10
        evaluations: 100
        seeds: 2
        """
            .formatted(folder));
  }

  @AfterEach
  void nothingIsLeftRunning() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private void start(List<String> program, String... arguments) throws IOException {
    var builder =
        new ProcessBuilder(Stream.concat(program.stream(), Arrays.stream(arguments)).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "ROBUSTMO_LIB",
                HOME.resolve("lib").toString(),
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                // Spark's JVMs, the executors too, end before the optimising compiler pays for
                // itself.
                "JAVA_TOOL_OPTIONS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "JAVA_HOME",
                System.getProperty("java.home")));
    process =
        builder
            .redirectOutput(folder.resolve("out.txt").toFile())
            .redirectError(folder.resolve("err.txt").toFile())
            .start();
  }

  private void start(String... arguments) throws IOException {
    start(
        List.of("bash", Path.of("../src/dist/bin/robustmo").toAbsolutePath().toString()),
        arguments);
  }

  private String finish() throws Exception {
    int status = process.waitFor();
    assertThat(status).as(Files.readString(folder.resolve("err.txt"))).isZero();
    return Files.readString(folder.resolve("out.txt"));
  }

  private void assertSameAsOneThread(String framework) throws Exception {
    start("run", "study.yaml", "--framework", framework, "--out", "plain", "--threads", "1");
    finish();
    for (String file :
        List.of(
            "indicators.csv",
            "designs/own.csv",
            "designs/function.csv",
            "designs/rocket-injector.csv")) {
      assertThat(folder.resolve("spark/" + file))
          .hasSameBinaryContentAs(folder.resolve("plain/" + file));
    }
  }

  private List<Long> startersOfSimulators() {
    return Arrays.stream(folder.toFile().list())
        .filter(name -> name.startsWith("pid."))
        .map(name -> Long.parseLong(name.substring(4)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void aStudySurvivesTheLossOfAnExecutorAndGivesTheSameBytes(String framework) throws Exception {
    Files.createFile(folder.resolve("wait"));
    start("run", "study.yaml", "--framework", framework, "--out", "spark", "--spark", CLUSTER);
    while (startersOfSimulators().isEmpty() && process.isAlive()) {
      LockSupport.parkNanos(50_000_000);
    }
    assertThat(startersOfSimulators())
        .as(Files.readString(folder.resolve("err.txt")))
        .isNotEmpty()
        .doesNotContain(process.pid());
    long victim = startersOfSimulators().get(0);
    ProcessHandle executor =
        process.descendants().filter(child -> child.pid() == victim).findFirst().orElseThrow();
    executor.destroyForcibly();
    executor.onExit().join();
    Files.delete(folder.resolve("wait"));

    finish();
    assertThat(Files.readString(folder.resolve("err.txt"))).contains("Lost executor");
    assertSameAsOneThread(framework);
  }

  /** Once it has logged so many calls as the file 'limit' says, it waits in each further one. */
  private static final String GATED =
      """
      while read x y day; do
        echo $x $y $day >>"$1/log"
        while [ "$(wc -l <"$1/log")" -gt "$(cat "$1/limit")" ] 2>/dev/null; do
          : >"$1/waiting.$PPID.$$"
          sleep 0.5
        done
        sleep 0.1
        echo $(awk "BEGIN { print $x + $day * $y, 1 - $x + $y }")
      done
      """;

  /** The executors of the simulators that wait, once there are at least so many of those. */
  private List<Long> awaitWaiting(Path gate, int count) throws IOException {
    while (true) {
      List<Long> executors =
          Arrays.stream(gate.toFile().list())
              .filter(name -> name.startsWith("waiting."))
              .map(name -> Long.parseLong(name.split("\\.", -1)[1]))
              .toList();
      if (executors.size() >= count) {
        return executors;
      }
      assertThat(process.isAlive()).as(Files.readString(folder.resolve("err.txt"))).isTrue();
      LockSupport.parkNanos(100_000_000);
    }
  }

  @Test
  void aSearchThatIsKilledWith32CallsUnderWayResumesAndOutlivesAnExecutor(@TempDir Path gate)
      throws Exception {
    Files.writeString(folder.resolve("gated.sh"), GATED);
    Files.writeString(
        folder.resolve("search.yaml"),
        """
        problems:
          - name: own
            command: [sh, gated.sh, '%s']
            lag: 96
            timeout: 600
            on-failure: infeasible
            variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
            objectives: [{name: f}, {name: g}]
            scenarios: {file: days.csv}
            reference: [3, 3]
            ideal: [0, 0]
        algorithms: [RobustEMOA]
        population: 40
        simulations: 900
        seeds: 1
        """
            .formatted(gate));
    String[] onSpark = {
      "run", "search.yaml", "--out", "spark", "--spark", "local-cluster[2,16,1024]"
    };
    Files.writeString(gate.resolve("limit"), "400");
    start(onSpark);
    assertThat(awaitWaiting(gate, 32)).hasSize(32).doesNotContain(process.pid());
    List<ProcessHandle> cluster = process.descendants().toList();
    process.destroyForcibly().waitFor();
    cluster.forEach(ProcessHandle::destroyForcibly);
    List<String> beforeKill = Files.readAllLines(gate.resolve("log"));
    try (DirectoryStream<Path> marks = Files.newDirectoryStream(gate, "waiting.*")) {
      for (Path mark : marks) {
        Files.delete(mark);
      }
    }

    Files.writeString(gate.resolve("limit"), "750");
    start(onSpark);
    long victim = awaitWaiting(gate, 8).get(0);
    ProcessHandle executor =
        process.descendants().filter(child -> child.pid() == victim).findFirst().orElseThrow();
    List<ProcessHandle> simulators = executor.descendants().toList();
    executor.destroyForcibly();
    simulators.forEach(ProcessHandle::destroyForcibly);
    Files.writeString(gate.resolve("limit"), "1000000");
    finish();
    assertThat(Files.readString(folder.resolve("err.txt"))).contains("Lost executor");
    List<String> all = Files.readAllLines(gate.resolve("log"));
    // The calls that were under way are made again. So are one for each of the 64 processes that
    // had answered, and the checks.
    assertThat(
            all.subList(beforeKill.size(), all.size()).stream()
                .distinct()
                .filter(beforeKill::contains))
        .hasSizeBetween(32, 32 + 64 + 16);

    Files.writeString(
        folder.resolve("search.yaml"),
        Files.readString(folder.resolve("search.yaml"))
            .replace("    lag:", "    workers: 16\n    lag:"));
    start("run", "search.yaml", "--out", "plain");
    finish();
    for (String file : List.of("indicators.csv", "designs/own.csv")) {
      assertThat(folder.resolve("spark/" + file))
          .hasSameBinaryContentAs(folder.resolve("plain/" + file));
    }
  }

  @Test
  void evaluateDividesDesignsAndScenariosAndPrintsTheSameTable() throws Exception {
    Files.writeString(folder.resolve("designs.csv"), "x\n0.25\n0.5\n");
    start("evaluate", "study.yaml", "designs.csv", "--problem", "own", "--spark", CLUSTER);
    String table = finish();
    start("evaluate", "study.yaml", "designs.csv", "--problem", "own");

    assertThat(table).hasLineCount(7).isEqualTo(finish());

    Files.writeString(folder.resolve("designs.csv"), "kind,x_1,x_2\n\"b, c\",0.25,1\n");
    start(
        "evaluate",
        "study.yaml",
        "designs.csv",
        "--problem",
        "function",
        "--all-columns",
        "--spark",
        CLUSTER);
    assertThat(finish()).hasLineCount(4).endsWith(",\"b, c\",0.25,1,0.4,2\n");
  }

  @Test
  void sparkSubmitRunsAStudy() throws Exception {
    List<String> jars;
    try (Stream<Path> files = Files.list(HOME.resolve("lib"))) {
      jars = files.map(Path::toString).toList();
    }
    start(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            HOME.resolve("jars") + "/*",
            "org.apache.spark.deploy.SparkSubmit"),
        "--master",
        "local[2]",
        "--class",
        "org.robustmo.experiments.cli.Main",
        "--jars",
        String.join(",", jars),
        jars.stream().filter(jar -> jar.contains("robustmo-spark")).findFirst().orElseThrow(),
        "run",
        "study.yaml",
        "--out",
        "spark",
        "--spark",
        "local[2]");
    finish();

    assertSameAsOneThread("moea");
  }
}
