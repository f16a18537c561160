package org.robustmo.experiments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.layout.ResultsLayout;

@Tag("slow")
class LongStudyTest extends StudyFolder {
  private static final String STUDY =
      """
      problems: [{model: rocket-injector, scenarios: {sobol: 64}, holdout: {sobol: 128}}]
      algorithms: [NSGAII, RobustEMOA]
      population: 20
      evaluations: 2000
      seeds: 4
      indicators: [hv, igd+]
      """;
  private static final String SMALL = STUDY.replace("2000", "60").replace("seeds: 4", "seeds: 2");

  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void noProcessIsLeft() {
    started.forEach(Process::destroyForcibly);
  }

  /** Starts a real process on the study, after some shell commands. */
  private Process start(String before, String study, String out, String... options)
      throws IOException {
    Path file = Files.writeString(folder.resolve("study" + started.size() + ".yml"), study);
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                before + " exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                file.toString(),
                "--out",
                folder.resolve(out).toString(),
                "--threads",
                "1"));
    command.addAll(List.of(options));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    started.add(process);
    return process;
  }

  private static String output(Process process, int status) throws Exception {
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(text).isEqualTo(status);
    return text;
  }

  private static void await(Process process, BooleanSupplier moment) throws IOException {
    while (!moment.getAsBoolean()) {
      if (!process.isAlive()) {
        fail("it ended too soon: " + new String(process.getInputStream().readAllBytes(), UTF_8));
      }
      LockSupport.parkNanos(1_000_000);
    }
  }

  private BooleanSupplier exists(String path) {
    return () -> Files.exists(folder.resolve(path));
  }

  private BooleanSupplier hasDraft(String path) {
    return () ->
        Stream.ofNullable(folder.resolve(path).toFile().list())
            .flatMap(Arrays::stream)
            .anyMatch(name -> name.startsWith(".draft"));
  }

  private void assertSameResults(String first, String second) throws IOException {
    for (String file : List.of("/indicators.csv", "/designs/rocket-injector.csv", "/curves.csv")) {
      assertThat(folder.resolve(first + file))
          .hasSameBinaryContentAs(folder.resolve(second + file));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void aRunThatIsKilledAgainAndAgainEndsWithTheSameBytes(String framework) throws Exception {
    String study = STUDY + "framework: " + framework;
    String runs = "out/runs/rocket-injector/";
    Object firstRun = null;
    for (BooleanSupplier moment :
        List.of(
            exists("out/runs"),
            exists(runs + "NSGAII/seed-1"),
            hasDraft(runs + "RobustEMOA"),
            exists("out/designs"))) {
      Process process = start("", study, "out");
      await(process, moment);
      assertThat(process.destroyForcibly().waitFor()).isEqualTo(128 + 9);
      Path record = folder.resolve(runs + "NSGAII/seed-1/run.yaml");
      firstRun =
          firstRun == null && Files.exists(record) ? Files.getLastModifiedTime(record) : firstRun;
    }

    assertThat(run(study, "out").succeeded().err()).contains("Runs to make: 0");
    run(study, "whole", "--threads", 2).succeeded();
    assertSameResults("out", "whole");
    assertThat(Files.getLastModifiedTime(folder.resolve(runs + "NSGAII/seed-1/run.yaml")))
        .isEqualTo(firstRun);
    assertThat(hasDraft(runs + "RobustEMOA").getAsBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void threeShardsAtOnceGiveTheBytesOfOneThread(String framework) throws Exception {
    String study = SMALL + "framework: " + framework;
    List<Process> shards =
        List.of(
            start("", study, "out", "--shard", "1/3"),
            start("", study, "out", "--shard", "2/3"),
            start("", study, "out", "--shard", "3/3"));
    for (Process shard : shards) {
      assertThat(output(shard, 0)).containsPattern("Runs to make: [12]\\n");
    }

    assertThat(Result.of("report", folder.resolve("out")).succeeded().err())
        .doesNotContain("missing");
    run(study, "whole", "--threads", 1).succeeded();
    assertSameResults("out", "whole");
  }

  @Test
  void reportRefusesARunThatWasCopiedInFromAnotherStudy() throws IOException {
    run(SMALL, "out", "--shard", "1/2").succeeded();
    run(SMALL.replace("60", "80"), "other", "--shard", "2/2").succeeded();
    Files.move(
        folder.resolve("other/runs/rocket-injector/NSGAII/seed-2"),
        folder.resolve("out/runs/rocket-injector/NSGAII/seed-2"));

    Result.of("report", folder.resolve("out")).wasRefusedNaming("evaluations was 80 and is now 60");
  }

  @Test
  void reportSaysWhatIsMissing() throws IOException {
    run(SMALL, "out", "--shard", "1/3").succeeded();

    assertThat(Result.of("report", folder.resolve("out")).succeeded().err())
        .contains(
            "still missing: 2",
            "NSGAII on rocket-injector: seed 2",
            "RobustEMOA on rocket-injector: seed 1");
    run(SMALL, "out", "--shard", "0/3").wasRefusedNaming("from 1 to N");
  }

  @Test
  void aSecondProcessHelpsWithTheSameStudyAndIsRefusedWithAnother() throws Exception {
    Process first = start("", STUDY, "out");
    await(first, hasDraft("out/runs/rocket-injector/NSGAII"));
    new ProcessBuilder("sh", "-c", "kill -STOP " + first.pid()).start().waitFor();
    run(STUDY, "out", "--seeds", 5).wasRefusedNaming("another process is using");
    Process second = start("", STUDY, "out");
    await(second, exists("out/runs/rocket-injector/RobustEMOA/seed-4"));

    // The stopped process still has its run.
    assertThat(folder.resolve("out/indicators.csv")).doesNotExist();
    new ProcessBuilder("sh", "-c", "kill -CONT " + first.pid()).start().waitFor();
    output(first, 0);
    output(second, 0);
    run(STUDY, "whole").succeeded();
    assertSameResults("out", "whole");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void aDiskThatFillsUpKeepsWhatWasFinished(String framework) throws Exception {
    String study = SMALL + "framework: " + framework;
    run(study, "out", "--seeds", 1).succeeded();

    assertThat(output(start("ulimit -f 8;", study, "out"), 1))
        .contains("cannot write the results", "finished runs are kept")
        .doesNotContain("\tat ");
    assertThat(run(study, "out").succeeded().err()).contains("Runs to make: 2", "kept: 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.yaml", "designs.csv", "search.bin", "curves.csv", "result.txt"})
  void aDamagedRunIsReportedAndMadeAgain(String name) throws IOException {
    run(SMALL, "out").succeeded();
    String scores = read("out/indicators.csv");
    Path file = folder.resolve("out/runs/rocket-injector/NSGAII/seed-2/" + name);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);

    assertThat(Result.of("report", folder.resolve("out")).succeeded().err())
        .contains("seed-2 is damaged: its " + name, "still missing: 1");
    assertThat(run(SMALL, "out").succeeded().err())
        .contains("seed-2 is damaged", "Runs to make: 1");
    assertThat(read("out/indicators.csv")).isEqualTo(scores);
  }

  @Test
  void onlyWhatIsNewIsRunAndNothingFinishedIsDropped() throws IOException {
    run(SMALL, "out").succeeded();
    String larger = SMALL.replace("[NSGAII,", "[Random, NSGAII,");

    assertThat(run(SMALL.replace("[hv, igd+]", "r2"), "out").succeeded().err())
        .contains("Runs to make: 0");
    assertThat(Result.column(read("out/indicators.csv"), "indicator")).containsOnly("r2");
    assertThat(run(larger, "out", "--seeds", 3).succeeded().err()).contains("Runs to make: 5");
    run(larger, "out", "--seeds", 1).succeeded();
    assertThat(Result.column(read("out/runs.csv"), "status")).hasSize(9).containsOnly("finished");
    run(SMALL, "out").wasRefusedNaming("Random", "lacks that problem or that label");
  }

  @Test
  void aChangedSimulatorOrScenarioFileIsRefusedButItsLogMayGrow() throws IOException {
    String study =
        """
        problems:
          - {command: [sh, model.sh, log.txt], variables: [{name: x, min: 0, max: 1}], objectives: [{name: f}],
             scenarios: {file: days.csv}, reference: [2], ideal: [0]}
        algorithms: [Random]
        population: 2
        evaluations: 2
        seeds: 1
        """;
    String script = "echo started >>$1; while read x day; do echo $x; done\n";
    Files.writeString(folder.resolve("model.sh"), script);
    Files.writeString(folder.resolve("days.csv"), "day\n1\n2\n");
    run(study, "out").succeeded();
    run(study, "out", "--seeds", 2).succeeded();

    Files.writeString(folder.resolve("model.sh"), script.replace("echo $x", "echo $day"));
    run(study, "out").wasRefusedNaming("the file model.sh was");
    Files.writeString(folder.resolve("model.sh"), script + "# mended\n");
    run(study, "out", "--same-answers").succeeded();
    assertThat(run(study, "out").succeeded().err())
        .contains("Runs to make: 0")
        .doesNotContain("damaged");
    Files.writeString(folder.resolve("days.csv"), "day\n1\n3\n");
    run(study, "out").wasRefusedNaming("scenarios was");
    assertThat(read("out/inputs/model/scenarios/days.csv")).isEqualTo("day\n1\n2\n");
  }

  @Test
  void aFailedRunShowsInTheStatusAndInTheReport() throws IOException {
    String study =
        """
        problems:
          - {model: rocket-injector, scenarios: {grid: 2}}
          - {name: broken, command: [sh, -c, 'read line; echo out of fuel >&2'],
             variables: [{name: x, min: 0, max: 1}], objectives: [{name: f}], reference: [2], ideal: [0]}
        algorithms: [Random]
        population: 2
        evaluations: 2
        seeds: 1
        """;

    assertThat(run(study, "out", "--shard", "1/1").status()).isOne();
    assertThat(Result.of("report", folder.resolve("out")).status()).isOne();
    assertThat(Result.column(read("out/runs.csv").replaceAll("\n(?= )", ""), "status"))
        .containsExactly("finished", "failed");
    assertThat(
            read("out/report.html").contains("Runs that failed: 1")
                && read("out/report.html").contains("out of fuel"))
        .isTrue();
  }

  /**
   * The simulator kills RobustMO itself, as it receives these calls, so each kill has one call in
   * flight. They fall in the pilot sample, the search and the scoring.
   */
  @ParameterizedTest
  @CsvSource({
    "moea, NSGAII, evaluations: 30", "jmetal, NSGAII, evaluations: 30",
    "moea, SMPSO, evaluations: 30", "jmetal, SMPSO, evaluations: 30",
    "moea, RacingEMOA, simulations: 240", "jmetal, RacingEMOA, simulations: 240",
    "moea, NParEGO, evaluations: 12", "jmetal, NParEGO, evaluations: 12"
  })
  void aKillWithinARunRepeatsOnlyTheCallInFlightAndTheChecksAndLosesNoCount(
      String framework, String algorithm, String budget) throws Exception {
    var simulator =
        new CountingSimulator(
            folder,
            """
            [ $n = 1 ] && earlier=$(($(wc -l <calls.log) - 1))
            [ -e kill-at-$((earlier + n)) ] && sleep 0.2 && kill -9 $PPID && exit
            """);
    String study =
        CountingSimulator.study(
            "", "framework: " + framework + "\nalgorithms: [" + algorithm + "]\n" + budget);
    run(study, "whole").succeeded();
    int calls = simulator.calls().size();
    long checked = simulator.repeats();
    simulator.forget();
    List<Integer> kills = List.of(50, 140, calls - 12);

    for (int call : kills) {
      Path order = Files.createFile(folder.resolve("kill-at-" + call));
      output(start("", study, "out"), 128 + 9);
      assertThat(simulator.calls()).hasSize(call);
      Files.delete(order);
    }
    assertThat(run(study, "out", "--threads", 1).succeeded().out())
        .contains("Model calls: " + simulator.calls().size() + " in all");

    assertThat(simulator.calls().stream().distinct().count()).isEqualTo(calls - checked);
    // This model ignores the load, so its answers repeat, and a second one is checked. Eight stored
    // ones are too.
    assertThat(simulator.repeats() - checked).isBetween(1L * kills.size(), (3L + 8) * kills.size());
    for (String file : List.of("/indicators.csv", "/designs/p.csv", "/curves.csv")) {
      assertThat(read("out" + file)).isEqualTo(read("whole" + file));
    }
  }

  @Test
  void shardsShareAJournalThatAnExtensionThenUses() throws Exception {
    var simulator = new CountingSimulator(folder, "");
    String study =
        CountingSimulator.study(
                "reference: [2, -2], ideal: [0, 2],", "algorithms: [NSGAII]\nevaluations: ")
            .replace("seeds: 1", "seeds: 4");
    for (Process shard :
        List.of(
            start("", study + 12, "out", "--shard", "1/2"),
            start("", study + 12, "out", "--shard", "2/2"))) {
      output(shard, 0);
    }
    Set<String> earlier = Set.copyOf(simulator.calls());
    simulator.forget();

    run(study + 24, "out", "--extend").succeeded();

    // Eight stored responses are checked first, and two of them again at the end.
    List<String> calls = simulator.calls();
    assertThat(calls.subList(8, calls.size() - 2))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(earlier);
    run(study + 24, "whole").succeeded();
    assertThat(read("out/indicators.csv")).isEqualTo(read("whole/indicators.csv"));
  }

  /** No file may pass 1 MB, which the journal would and the others do not. */
  @Test
  void aJournalThatFillsTheDiskCostsOnlyItsFurtherAnswers() throws Exception {
    String study =
        "problems: [{model: gmm, journal: true}]\nalgorithms: [NSGAII]\npopulation: 10\nevaluations: 400\nseeds: 1\nindicators: hv";

    assertThat(output(start("trap '' XFSZ; ulimit -f 2000;", study, "out", "--shard", "1/1"), 0))
        .containsOnlyOnce("cannot write to the journal");

    ResultsLayout.deleteTree(folder.resolve("out/runs/gmm"));
    assertThat(run(study, "out").succeeded().err()).doesNotContain("damaged");
    run(study, "whole").succeeded();
    assertThat(read("out/indicators.csv")).isEqualTo(read("whole/indicators.csv"));
    // A call of this model takes 65 bytes of the history, and a design's heading a little more.
    assertThat(numbers("out/runs.csv", "model_calls")[0])
        .isLessThan(numbers("whole/runs.csv", "model_calls")[0] - 15_000);
  }
}
