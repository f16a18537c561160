package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.layout.ResultsLayout;

/** Every simulator here is a real shell process. A sound one answers "x u" to the line "x u". */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ExternalSimulatorTest extends StudyFolder {
  private static final String ANSWER = "echo \"$x $u\"";
  private static final String STUDY =
      """
      problems:
        - command: [sh, model.sh]
          variables: [{name: x, min: 0, max: 1}]
          scenarios: {file: loads.csv}
          objectives: [{name: a}, {name: b}]
          reference: [2, 50]
          ideal: [0, 0]
      %s
      algorithms: [NSGAII]
      population: 8
      evaluations: 40
      seeds: 2
      """;

  private static String eachLine(String body) {
    return "while read x u n; do\n" + body + "\ndone\n";
  }

  private static String atLoad20(String fault) {
    return eachLine("if [ $u = 20 ]; then\n" + fault + "\nfi\n" + ANSWER);
  }

  private String study(String script, String... keys) throws IOException {
    Files.writeString(folder.resolve("model.sh"), script);
    Files.writeString(folder.resolve("loads.csv"), "u\n10\n20\n30\n");
    Files.writeString(folder.resolve("designs.csv"), "x\n0.25\n0.75\n");
    return STUDY.formatted(String.join("\n", keys).indent(4));
  }

  private Result evaluate(String script, String... keys) throws IOException {
    Path study = Files.writeString(folder.resolve("study.yml"), study(script, keys));
    return Result.of("evaluate", study, folder.resolve("designs.csv"), "--threads", 1);
  }

  private static void assertFailed(Result result, String... words) {
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(result.err()).contains(words);
  }

  private static void assertRight(Result result) {
    assertThat(Result.column(result.succeeded().out(), "a"))
        .containsExactly("0.25", "0.25", "0.25", "0.75", "0.75", "0.75");
    assertThat(Result.column(result.out(), "b"))
        .containsExactly("10", "20", "30", "10", "20", "30");
  }

  @Test
  void oneProcessServesEveryDesign() throws IOException {
    assertRight(evaluate("echo $ROBUSTMO_WORKER >> starts\n" + eachLine(ANSWER)));
    assertThat(read("starts")).isEqualTo("1\n");
  }

  @Test
  void workersShareADesignAndKnowTheirNumbers() throws IOException {
    assertRight(evaluate("echo $ROBUSTMO_WORKER >> starts\n" + eachLine(ANSWER), "workers: 3"));
    assertThat(read("starts").lines()).containsExactlyInAnyOrder("1", "2", "3");
  }

  @Test
  void fullPipesBlockNothing() throws IOException {
    Path study = Files.writeString(folder.resolve("study.yml"), study("tee /dev/stderr"));
    Files.writeString(folder.resolve("loads.csv"), "u\n" + "1.23456789\n".repeat(50_000));
    Result result = Result.of("evaluate", study, folder.resolve("designs.csv")).succeeded();
    assertThat(result.out().lines()).hasSize(100_001);
  }

  @Test
  void theScenariosNumberCanEndTheLine() throws IOException {
    Result result = evaluate(eachLine("echo \"$x $n\""), "scenario-index: true").succeeded();
    assertThat(Result.column(result.out(), "b")).containsExactly("1", "2", "3", "1", "2", "3");
  }

  @Test
  void fortransNumbersAreRead() throws IOException {
    Result result = evaluate(eachLine("printf '  0.15D+01\\t0.1-100\\r\\n\\n'")).succeeded();
    assertThat(Result.column(result.out(), "a")).containsOnly("1.5");
    assertThat(Result.column(result.out(), "b")).containsOnly("1.0E-101");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "exit 3|exited with status 3",
        "sleep 100|gave no answer within 0.5 s",
        "echo Solving...|printed 'Solving...', which is not a line of numbers",
        "echo 1; continue|has 1 values instead of 2 (a, b)",
        "echo 1 2 3; continue|has 3 values instead of 2",
        "echo 1 -nan; continue|returned NaN for 'b'",
        "echo Inf 1; continue|returned Infinity for 'a'"
      })
  void aFailureShowsTheInputLineAndStandardError(String fault, String cause) throws IOException {
    Result result = evaluate(atLoad20("echo mesh is bad >&2; " + fault), "timeout: 0.5");
    assertFailed(result, cause, "\n  Input line: 0.25 20\n", "\n  | mesh is bad\n");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aMissingFlushIsNamed() throws IOException {
    assertFailed(
        evaluate("exec tr a b", "startup-timeout: 0.5"),
        "Flush standard output",
        "Input line: 0.25 10");
  }

  @Test
  void aSurplusLineOfNumbersIsNoticed() throws IOException {
    assertFailed(evaluate(eachLine("printf '1 1\\n2 2\\n'")), "wrote more lines than it was sent");
  }

  @Test
  void aSlowStartHasItsOwnLimit() throws IOException {
    assertRight(evaluate("sleep 2\n" + eachLine(ANSWER), "timeout: 1.5", "startup-timeout: 60"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 1", "continue"})
  void aRetryGivesEachScenarioItsOwnAnswer(String fault) throws IOException {
    Result result =
        evaluate(atLoad20("mkdir once 2>/dev/null && " + fault), "retries: 1", "timeout: 1");
    assertRight(result);
    assertThat(result.err()).contains("that failed: 1.", "infeasible for it: 0.");
  }

  @Test
  void retriesRunOut() throws IOException {
    assertFailed(evaluate("echo >> starts\n" + atLoad20("exit 1"), "retries: 2"), "status 1");
    // One more process confirms the response that the first gave before it crashed.
    assertThat(read("starts")).hasSize(3 + 1);
  }

  @Test
  void aFailedDesignCanCountAsInfeasible() throws IOException {
    String script = eachLine("[ $x = 0.25 ] && exit 1\n" + ANSWER);
    Result result = evaluate(script, "on-failure: infeasible").succeeded();
    assertThat(Result.column(result.out(), "feasible"))
        .containsExactly("false", "false", "false", "true", "true", "true");
    assertThat(Result.column(result.out(), "b")).containsExactly("", "", "", "10", "20", "30");
    assertThat(result.err()).contains("infeasible for it: 1.");

    Path table = Files.writeString(folder.resolve("outcomes.csv"), result.out());
    String ranked = Result.of("rank", table, "--format", "csv").succeeded().out();
    assertThat(Result.column(ranked, "design")).containsExactly("d2", "d1");
    assertThat(Result.column(ranked, "a")).containsExactly("0.75", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void aSearchLeavesTheRegionThatFailsAndCountsItsFailures(String framework) throws IOException {
    String script =
        eachLine("case $x in 0.[0-3]*|0|*E*) echo $x >> failed; exit 1;; esac\n" + ANSWER);
    String study = study(script, "on-failure: infeasible");
    Result result = run(study, "out", "--framework", framework).succeeded();
    assertThat(numbers("out/designs/model.csv", "x")).isNotEmpty();
    assertThat(Result.column(read("out/designs/model.csv"), "x"))
        .allMatch(x -> Double.parseDouble(x) >= 0.4);
    long counted =
        read("out/runs.csv")
            .lines()
            .filter(line -> line.contains(",finished,"))
            .mapToLong(line -> Long.parseLong(line.split(",", -1)[6]))
            .sum();
    assertThat(counted).isBetween(1L, read("failed").lines().count());
    assertThat(result.err()).contains("that failed: " + counted + ".");
    assertThat(run(study, "out", "--framework", framework).err())
        .contains("that failed: " + counted + ".");
  }

  @Test
  void aCrashKeepsTheRunsThatFinished() throws IOException {
    String script = "i=0\n" + eachLine("i=$((i+1)); [ $i = 180 ] && exit 9\n" + ANSWER);
    assertFailed(run(study(script), "out", "--threads", 1), "seed 2 failed", "status 9");
    run(study(eachLine(ANSWER)), "out").wasRefusedNaming("model.sh", "--same-answers");
    assertThat(run(study(eachLine(ANSWER)), "out", "--same-answers").succeeded().err())
        .contains("Runs to make: 1. Finished earlier, and kept: 1");
  }

  /** Prints a stray line of numbers before this answer, and from then on takes so long for each. */
  private static String straying(int line, String pause) {
    return "i=0\n"
        + eachLine(
            "i=$((i+1)); [ $i = "
                + line
                + " ] && echo 100 200; [ $i -ge "
                + line
                + " ] && sleep "
                + pause
                + "\n"
                + ANSWER);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.1, retries: 0",
    "5, 0.1, retries: 2",
    "5, 0.1, on-failure: infeasible",
    "6, 1, retries: 0"
  })
  @Tag("slow")
  void aStrayLineOfNumbersFromASlowSimulatorNeverShiftsWhatIsPrinted(
      int line, String pause, String key) throws IOException {
    Result result = evaluate(straying(line, pause), key);
    assertFailed(result, "more lines");
    assertThat(result.out()).isEmpty();
    for (String command : List.of("score", "rank", "front")) {
      Result judged =
          Result.of(
              command,
              folder.resolve("designs.csv"),
              "--study",
              folder.resolve("study.yml"),
              "--threads",
              1);
      assertFailed(judged, "more lines");
      assertThat(judged.out()).isEmpty();
    }
  }

  @Test
  void aRunWhoseVeryLastAnswerSlipsIsNotKept() throws IOException {
    run(study(eachLine("echo >>calls\n" + ANSWER)), "sound", "--seeds", 1).succeeded();
    // The first process has the four calls of the repeat check, and the last has the two of the
    // commit.
    Result result =
        run(study(straying((int) read("calls").lines().count() - 4 - 2, "1")), "out", "--seeds", 1);
    assertFailed(result, "seed 1 failed", "more lines");
    assertThat(folder.resolve("out/runs/model/NSGAII/seed-1")).doesNotExist();
  }

  @Test
  void whatASimulatorPrintsAtTheEndOfItsInputIsNoStrayAnswer() throws IOException {
    assertRight(evaluate(eachLine(ANSWER) + "echo done in 6 calls"));
    assertRight(evaluate("while :; do read a b && x=$a && u=$b; " + ANSWER + "; done"));
  }

  @Test
  void aHoldoutFileThatWouldReuseTheSearchsNumbersGetsAnOffset() throws IOException {
    Files.writeString(folder.resolve("fresh.csv"), "u\n11\n21\n");
    String script = eachLine("echo $x $n");
    assertThat(
            evaluate(script, "scenario-index: true", "holdout: {file: fresh.csv}")
                .succeeded()
                .err())
        .contains("their numbers plus 3")
        .doesNotContain("warning");
    assertThat(evaluate(script, "holdout: {file: fresh.csv}", "scenario-index: false").err())
        .doesNotContain("offset");
    assertThat(
            evaluate(script, "scenario-index: true", "holdout: {file: fresh.csv, offset: 3}").err())
        .doesNotContain("warning");
    Path study = folder.resolve("study.yml");
    Path designs = folder.resolve("designs.csv");
    assertThat(
            Result.column(
                Result.of("evaluate", study, designs, "--scenarios", "holdout").out(), "b"))
        .startsWith("4", "5");
    Path fresh = folder.resolve("fresh.csv");
    assertThat(
            Result.column(Result.of("evaluate", study, designs, "--scenarios", fresh).out(), "b"))
        .startsWith("4", "5");
    assertThat(
            Result.column(
                Result.of("evaluate", study, designs, "--scenarios", fresh, "--scenario-offset", 10)
                    .out(),
                "b"))
        .startsWith("11", "12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rank --satisfy spil<0.5|spil",
        "rank --top 0|--top",
        "rank --preference 1,2,3|3",
        "rank --target 1|1 values",
        "rank --preference 1,1 --indicators hv|no effect",
        "score --directions 0|but is 0",
        "score --preferences nowhere.csv|nowhere.csv",
        "score --targets nowhere.csv|nowhere.csv",
        "score --robustness rts(mean,mean,mean)|3",
        "score --indicators hw|hw",
        "score --reference 1,1 --ideal 2,2|ideal",
        "front --statistic cvar(7)|7",
        "front --decimal-mark dash|dash"
      })
  void everyOptionIsCheckedBeforeTheFirstSimulation(String arguments, String cause)
      throws IOException {
    String needsPilot =
        study("touch started\n" + eachLine(ANSWER)).replaceAll("    (reference|ideal).*\n", "");
    Path study = Files.writeString(folder.resolve("study.yml"), needsPilot);
    Result.of(
            Stream.concat(
                    Stream.of(arguments.split(" ")),
                    Stream.of(folder.resolve("designs.csv"), "--study", study))
                .toArray())
        .wasRefusedNaming(cause);
    assertThat(folder.resolve("started")).doesNotExist();
  }

  @Test
  void aFolderThatCannotTakeTheStudyIsRefusedBeforeThePilotSample() throws IOException {
    String needsPilot =
        study("touch started\n" + eachLine(ANSWER)).replaceAll("    (reference|ideal).*\n", "");
    run(needsPilot, "out", "--seeds", 1).succeeded();
    Files.delete(folder.resolve("started"));
    run(needsPilot.replace("population: 8", "population: 4"), "out").wasRefusedNaming("population");
    run(needsPilot.replace("- command", "- name: other\n    command"), "out")
        .wasRefusedNaming("different study");
    run(needsPilot, "loads.csv/out").wasRefusedNaming("is a file");
    assertThat(folder.resolve("started")).doesNotExist();
  }

  @Test
  void aSimulatorThatDoesNotRepeatItselfIsReported() throws IOException {
    String counting = "i=0\n" + eachLine("i=$((i+1)); echo \"$x $i\"");
    assertThat(run(study(counting), "random").succeeded().err())
        .contains("different answers to the same input: 'b' was 4 and then 5");
    assertThat(run(study(eachLine(ANSWER)), "steady").succeeded().err())
        .doesNotContain("different");
  }

  @Test
  void aSimulatorThatAlwaysFailsStopsEvenIfFailuresAreAllowed() throws IOException {
    assertFailed(
        run(study("exit 1", "on-failure: infeasible"), "out"), "each of the first 32 designs");
  }

  @Test
  void theResultsFolderWorksWithoutTheOriginalFiles() throws IOException {
    Result first = run(study(eachLine(ANSWER)), "out").succeeded();
    Files.delete(folder.resolve("model.sh"));
    Files.delete(folder.resolve("loads.csv"));
    Path moved = Files.move(folder.resolve("out"), folder.resolve("moved"));
    Result again = Result.of("run", ResultsLayout.studyIn(moved), "--out", moved).succeeded();
    assertThat(again.err()).contains("Runs to make: 0");
    assertThat(again.out()).isEqualTo(first.out());
    assertRight(Result.of("evaluate", moved, folder.resolve("designs.csv")));
  }

  @Test
  void changedScenariosAreADifferentStudy() throws IOException {
    String study = study(eachLine(ANSWER));
    run(study, "out").succeeded();
    Files.writeString(folder.resolve("loads.csv"), "U;note\r\n10,0;a\r\n20,0;b\r\n30,0;c\r\n");
    assertThat(run(study, "out").succeeded().err()).contains("Runs to make: 0");
    Files.writeString(folder.resolve("loads.csv"), "u\n10\n20\n31\n");
    run(study, "out").wasRefusedNaming("different study", "scenarios was 3 from a file");
    assertThat(read("out/inputs/model/scenarios/loads.csv")).contains("30,0");
  }

  @Test
  void aProgramThatCannotStartIsBadInput() throws IOException {
    String study = study("");
    run(study.replace("[sh,", "[no-such-program,"), "a")
        .wasRefusedNaming("no-such-program", "PATH");
    run(study.replace("[sh, model.sh]", "model.sh"), "b").wasRefusedNaming("Make it executable");
    run(study.replace("[sh, model.sh]", "sh model.sh > log"), "c")
        .wasRefusedNaming("without a shell");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void whatACrashedSimulatorStartedIsEndedToo() throws Exception {
    assertFailed(evaluate("sleep 300 >/dev/null 2>&1 &\necho $! > pids\nexit 1"), "status 1");
    awaitEnd(read("pids").lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  @EnabledOnOs(OS.LINUX)
  @Tag("slow")
  void noChildOutlivesASignal(String signal) throws Exception {
    String stubborn =
        "trap '' INT TERM HUP\nsleep 300 &\nprintf '%s\\n' $$ $! > draft\nmv draft pids\nwait";
    Path study = Files.writeString(folder.resolve("study.yml"), study(stubborn));
    // A build that was started in the background passes on an ignored SIGINT, which env resets.
    Process robustmo =
        new ProcessBuilder(
                "env",
                "--default-signal",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                study.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      while (!Files.exists(folder.resolve("pids"))) {
        assertThat(robustmo.waitFor(50, TimeUnit.MILLISECONDS)).as(read("log")).isFalse();
      }
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + robustmo.pid()).start().waitFor();
      robustmo.waitFor();
      awaitEnd(read("pids").lines().toList());
    } finally {
      robustmo.destroy();
    }
  }

  /** A killed orphan may stay a zombie, which has no command line. */
  static void awaitEnd(List<String> pids) throws InterruptedException {
    assertThat(pids).isNotEmpty();
    for (String pid : pids) {
      while (ProcessHandle.of(Long.parseLong(pid))
          .flatMap(each -> each.info().command())
          .isPresent()) {
        Thread.sleep(20);
      }
    }
  }
}
