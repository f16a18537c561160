package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.cluster.FakeCluster;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.problem.Simulator;

/** Commands with {@code --spark}, on machines in this process. */
class ClusterStudyTest extends StudyFolder {
  private static final String STUDY =
      """
      problems:
        - name: own
          %s
          variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
          objectives: [{name: f}, {name: g}]
          scenarios: {file: days.csv}
      algorithms: [NSGAII, RobustEMOA]
      population: 6
      evaluations: %s
      seeds: 1
      """;
  private static final String SCRIPT = "command: [sh, model.sh]";

  @TempDir Path scratch;
  private FakeCluster cluster;

  /** It counts its calls, and is not declared thread-safe. */
  public static final class Counted implements Simulator<double[]> {
    static final AtomicInteger CALLS = new AtomicInteger();

    @Override
    public double[] simulate(double[] design, double[] day) {
      CALLS.incrementAndGet();
      return new double[] {design[0] + day[0], 1 - design[0] + design[1]};
    }
  }

  @BeforeEach
  void writeTheModel() throws IOException {
    cluster = new FakeCluster(scratch, 2, 2);
    Files.writeString(folder.resolve("days.csv"), "day\n0.1\n0.7\n0.4\n");
    Files.writeString(scratch.resolve("sign"), "");
    // No fingerprint covers the file that it reads.
    Files.writeString(
        folder.resolve("model.sh"),
        "sign=$(cat '%1$s/sign'); while read x y day; do echo >>'%1$s/log'; echo $x $sign$day; done"
            .formatted(scratch));
  }

  private Result onCluster(String study, String out, Object... options) throws Exception {
    return cluster.provided(() -> run(study, out, ArrayUtils.addAll(options, "--spark", "any")));
  }

  private int calls() throws IOException {
    return Files.readAllLines(scratch.resolve("log")).size();
  }

  private void assertSameResults() throws IOException {
    for (String file : List.of("indicators.csv", "designs/own.csv")) {
      assertThat(read("there/" + file)).isEqualTo(read("here/" + file));
    }
  }

  @Test
  void theDriverKeepsTheJournalSoThatRunsAreExtendedWithOrWithoutTheCluster() throws Exception {
    assertThat(onCluster(STUDY.formatted(SCRIPT, 12), "there").succeeded().err())
        .doesNotContain("one call at a time");
    assertThat(Result.of("history", folder.resolve("there")).succeeded().out())
        .hasLineCount(1 + calls());
    run(STUDY.formatted(SCRIPT, 18), "there", "--extend").succeeded();
    int before = calls();
    onCluster(STUDY.formatted(SCRIPT, 24), "there", "--extend").succeeded();
    // Runs that started again would need 2 * 24 * 3 calls.
    assertThat(calls() - before).isLessThan(24 * 3);

    run(STUDY.formatted(SCRIPT, 24), "here").succeeded();
    assertSameResults();
  }

  @Test
  void storedResponsesAreCheckedBeforeARunIsAdded() throws Exception {
    String study = STUDY.formatted(SCRIPT + "\n    reference: [2, 2]\n    ideal: [-1, -1]", 12);
    run(study, "there").succeeded();
    Files.writeString(scratch.resolve("sign"), "-");

    onCluster(study, "there", "--seeds", 2).wasRefusedNaming("has changed", "different answers");
    assertThat(cluster.tasks()).isPositive();
  }

  @Test
  void lostMachinesChangeNoResult() throws Exception {
    String study = STUDY.formatted(SCRIPT + "\n    on-failure: infeasible", 12);
    cluster.losing(task -> task == 2 || task == 20 || task == 45);
    onCluster(study, "there").succeeded();
    run(study, "here").succeeded();

    assertThat(cluster.tasks()).isGreaterThan(45);
    assertSameResults();
  }

  @Test
  void aRandomSimulatorLosesNoResponseWithAMachine() throws Exception {
    Files.writeString(
        folder.resolve("model.sh"),
        "while read x y day; do echo $x 0.$(od -An -N2 -tu2 /dev/urandom | tr -d ' '); done");
    cluster.losing(task -> task == 25);
    Result result =
        onCluster(
                STUDY.formatted(SCRIPT + "\n    reference: [2, 2]\n    ideal: [0, 0]", 12), "there")
            .succeeded();

    assertThat(cluster.tasks()).isGreaterThan(25);
    assertThat(result.err()).contains("gave different answers to the same input");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPythonFunctionGivesTheSameResultsAndTheFilesThatItOpensAreKept(boolean isVectorised)
      throws Exception {
    String python = isVectorised ? Python.withNumpy() : Python.plain();
    Files.writeString(folder.resolve("offset.txt"), "1");
    Files.writeString(
        folder.resolve("plant.py"),
        "OFFSET = float(open('offset.txt').read())\ndef model(x, y, day):\n  return dict(f=x + day, g=OFFSET - x + y * day)");
    String study =
        STUDY.formatted(
            "python: plant.py:model\n    interpreter: %s\n    vectorised: %s"
                .formatted(python, isVectorised),
            12);
    onCluster(study, "there").succeeded();
    run(study, "here").succeeded();
    assertSameResults();

    Files.writeString(folder.resolve("offset.txt"), "2");
    run(study, "there", "--seeds", 2).wasRefusedNaming("offset.txt has changed");
  }

  @Test
  void aClassWithAJournalSendsItsCallsWhileACheapProblemSendsItsRuns() throws Exception {
    String study =
        STUDY
            .formatted(
                "class: "
                    + Counted.class.getName()
                    + "\n    journal: true\n    noise: normal(0, 0.01)",
                12)
            .replace("algorithms:", "  - {model: tp1, scenarios: {sobol: 4}}\nalgorithms:");
    Counted.CALLS.set(0);
    onCluster(study, "there").succeeded();
    assertThat(Result.of("history", folder.resolve("there"), "--problem", "own").succeeded().out())
        .hasLineCount(1 + Counted.CALLS.get());

    run(study, "here").succeeded();
    assertSameResults();
  }

  @Test
  void aSimulatorOfFilesRunsSideBySideAndItsFailuresAreKeptInTheResults() throws Exception {
    Files.writeString(folder.resolve("deck.tmpl"), "{{x}} {{y}} {{day}}\n");
    Files.writeString(
        folder.resolve("solve.sh"),
        "read x y day <deck.in; case $x in 0.[0-2]*) exit 3;; esac; echo f $x; echo g $day");
    String keys =
        "command: [sh, solve.sh]\n    protocol: files\n    templates: {deck.in: deck.tmpl}\n    read: {f: 'f (.+)', g: 'g (.+)'}\n    on-failure: infeasible";
    String study = STUDY.formatted(keys, 12);
    Result result = onCluster(study, "there").succeeded();
    run(study, "here").succeeded();

    assertSameResults();
    assertThat(result.err()).doesNotContain("one call at a time");
    assertThat(cluster.mostUnderWay()).isEqualTo(4);
    assertThat(ResultsLayout.failuresOf(folder.resolve("there"), "own"))
        .isDirectoryRecursivelyContaining("glob:**/deck.in");
  }

  @Test
  void evaluatePrintsTheSameTable() throws Exception {
    Path study = Files.writeString(folder.resolve("study.yml"), STUDY.formatted(SCRIPT, 12));
    Path designs = Files.writeString(folder.resolve("designs.csv"), "x,y\n0.25,0\n0.5,1\n");
    String there =
        cluster
            .provided(() -> Result.of("evaluate", study, designs, "--spark", "any"))
            .succeeded()
            .out();

    assertThat(cluster.tasks()).isPositive();
    assertThat(there)
        .hasLineCount(7)
        .isEqualTo(Result.of("evaluate", study, designs).succeeded().out());
  }
}
