package org.robustmo.experiments.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.SimulationException;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.spec.ModelSpec;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;

/** A model whose calls go to a cluster, without any command. */
class RemoteModelTest {
  private static final String STUDY =
      "problems: [{command: [sh, model.sh], variables: [{name: x, min: 0, max: 1}], objectives: [{name: f}, {name: g}], scenarios: {file: days.csv}, reference: [99, 99], ideal: [0, 0]%s}]";

  @TempDir Path folder;
  @TempDir Path scratch;
  private Connection connection;
  private OpenModels models;
  private ProblemSpec problem;
  private final List<String> notes = new CopyOnWriteArrayList<>();

  private FakeCluster cluster() {
    return new FakeCluster(scratch, 2, 2);
  }

  private StudySpec study(String script, String keys) throws IOException {
    Files.writeString(folder.resolve("model.sh"), script);
    Files.writeString(folder.resolve("days.csv"), "day\n1\n2\n3\n4\n5\n6\n7\n8\n");
    return Studies.read(
        Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(keys)), Notes.NONE);
  }

  private void open(Cluster cluster, String script, String keys) throws IOException {
    connection = new Connection(() -> cluster, Notes.of(notes::add, notes::add));
    problem = connection.serving(study(script, keys)).problem(null);
    models = OpenModels.withoutJournals();
  }

  private Outcomes simulate(double x) {
    return new Design(List.of(Double.toString(x)))
        .simulate(models.problem(problem), problem.model().scenarios());
  }

  private void assertRight(double x) {
    Outcomes outcomes = simulate(x);
    assertThat(outcomes.column(0)).containsOnly(x);
    assertThat(outcomes.column(1)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(outcomes.failures()).isEmpty();
  }

  private void commit() {
    models.of(problem).transaction().commit();
  }

  private List<String> log() throws IOException {
    return Files.readAllLines(scratch.resolve("log"));
  }

  /** It logs its process and its worker's number for each call, and then does something more. */
  private String logging(String more) {
    return "while read x day; do echo $$ $ROBUSTMO_WORKER >>'%s'; %s; echo $x $day; done"
        .formatted(scratch.resolve("log"), more);
  }

  @AfterEach
  void close() {
    if (models != null) {
      models.close();
      connection.close();
    }
  }

  @Test
  void aSimulatorWithOneWorkerUsesEveryCoreAndKeepsItsProcesses() throws IOException {
    FakeCluster cluster = cluster();
    open(cluster, logging("sleep 0.1"), "");
    for (int design = 1; design <= 5; design++) {
      assertRight(design / 8.0);
    }
    commit();

    assertThat(cluster.mostUnderWay()).isEqualTo(4);
    assertThat(log()).hasSize(40);
    assertThat(models.calls()).isEqualTo(40);
    // This cluster may put all four tasks on one machine. A worker's first process is replaced.
    assertThat(log().stream().distinct().count()).isLessThanOrEqualTo(2 * 2 * 4);
    assertThat(notes).isEmpty();
  }

  @Test
  void quickCallsShareATask() throws IOException {
    FakeCluster cluster = cluster();
    open(cluster, "while read x day; do echo $x $day; done", ", workers: 8");
    for (int design = 0; design < 64; design++) {
      assertRight(design / 64.0);
    }
    assertThat(cluster.tasks()).isLessThan(64 * 4);
  }

  @ParameterizedTest
  @CsvSource({"true, overwrites deck", "rm deck, makes files in its folder"})
  void aSimulatorWithAScratchFileTakesTurns(String afterwards, String reason) throws IOException {
    open(
        cluster(),
        "while read x day; do echo $x $day >deck; sleep 0.02; out=$(cat deck); "
            + afterwards
            + "; echo $out; done",
        "");
    assertRight(0.25);
    assertRight(0.5);

    assertThat(notes).singleElement().asString().contains(reason, "one call at a time");
  }

  @Test
  void workersThatNameTheirFilesByTheirNumbersRunSideBySide() throws IOException {
    FakeCluster cluster = cluster();
    open(
        cluster,
        "while read x day; do echo $x $day >deck$ROBUSTMO_WORKER; sleep 0.1; cat deck$ROBUSTMO_WORKER; done",
        ", workers: 2");
    assertRight(0.25);

    assertThat(cluster.mostUnderWay()).isEqualTo(4);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo NaN 1; continue",
        "echo broken >&2; exit 3",
        "echo 1 2 3; continue",
        "sleep 9"
      })
  void aFailureIsRetriedAndWordedAsItIsHere(String fault) throws IOException {
    String script =
        "while read x day; do if [ $day = 3 ]; then " + fault + "; fi; echo $x $day; done";
    String keys = ", retries: 1, on-failure: skip, timeout: 0.5, startup-timeout: 0.5";
    problem = study(script, keys).problem(null);
    models = OpenModels.withoutJournals();
    Outcomes here = simulate(0.5);
    models.close();
    open(cluster(), script, keys);
    Outcomes there = simulate(0.5);

    assertThat(there.column(1)).containsExactly(1, 2, 4, 5, 6, 7, 8);
    assertThat(there.failures()).hasSize(2).isEqualTo(here.failures());
    assertThat(models.calls()).isEqualTo(9);
  }

  @Test
  void aLostMachineFailsNoDesignAndItsProcessesAreConfirmedElsewhere() throws IOException {
    open(cluster().losing(task -> task == 12), logging("sleep 0.1"), ", on-failure: infeasible");
    assertRight(0.25);
    assertRight(0.5);
    commit();

    assertThat(log()).hasSizeGreaterThan(16 + 1).hasSize((int) models.calls());
  }

  @Test
  void aTaskThatTheClusterGivesUpStopsTheWork() throws IOException {
    open(
        cluster().givingUp(task -> task == 3),
        logging("true"),
        ", on-failure: infeasible, retries: 2, workers: 2");

    assertThatThrownBy(() -> simulate(0.5))
        .isInstanceOf(SimulationException.class)
        .hasMessage("the cluster gave up");
  }

  /**
   * From its second call on, a process gives the response before, and keeps the last to itself
   * until its input ends. No look at its output shows that.
   */
  private static final String SLIPPING =
      "while read x day; do if [ $x = 0.5 ] && [ -n \"$last\" ]; then echo $last; slipped=1; else echo $x $day; fi; last=\"$x $day\"; done; [ -z \"$slipped\" ] || echo $last";

  @Test
  void responsesThatHaveSlippedAreNotCommitted() throws IOException {
    open(cluster(), SLIPPING, ", workers: 2");
    IntStream.range(0, 4).forEach(unused -> assertRight(0.25));
    simulate(0.5);

    assertThatThrownBy(this::commit)
        .hasMessageContaining("wrote more lines of numbers than it was sent");
    assertThatThrownBy(() -> simulate(0.25)).isInstanceOf(SimulationException.class);
  }

  @Test
  void norAreThoseOfAMachineThatCannotBeAsked() throws IOException {
    var isLost = new AtomicBoolean();
    open(new FakeCluster(scratch, 1, 1).losing(task -> isLost.getAndSet(false)), SLIPPING, "");
    IntStream.range(0, 4).forEach(unused -> assertRight(0.25));
    simulate(0.5);
    isLost.set(true);

    assertThatThrownBy(this::commit)
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining("they are not kept");
  }

  @Test
  void aRestartGivesFreshProcessesEvenOnMachinesThatAreTooBusyToHearOfIt() throws IOException {
    open(cluster().withBusyMachines(), logging("true"), ", workers: 2");
    IntStream.range(0, 4).forEach(unused -> assertRight(0.25));
    List<String> before = log();
    commit();
    assertRight(0.5);

    assertThat(log().subList(before.size(), log().size())).doesNotContainAnyElementsOf(before);
  }

  @Test
  void aFileThatChangesStopsTheWork() throws IOException {
    open(cluster(), logging("true"), "");
    assertRight(0.25);
    Files.writeString(folder.resolve("model.sh"), "while read x day; do echo 7 7; done");

    assertThatThrownBy(() -> simulate(0.5))
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining("model.sh has changed while the model was running");
  }

  @Test
  void aMachineWithAnotherVersionOfAFileMakesNoCall() throws IOException {
    Files.writeString(folder.resolve("data"), "1");
    open(cluster(), logging("true"), ", files: [data]");
    // The driver notes the digests of the files as they are now.
    assertThat(problem.source().files().code().values()).extracting(Supplier::get).hasSize(2);
    Files.writeString(folder.resolve("data"), "2");

    assertThatThrownBy(() -> simulate(0.5))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("data", "another version");
    assertThat(scratch.resolve("log")).doesNotExist();
  }

  @Test
  void theModelOnAClusterPassesOnEveryFactOfTheStatedOne() {
    assertThat(Arrays.stream(RemoteSpec.class.getDeclaredMethods()).map(Method::getName))
        .containsAll(
            Arrays.stream(ModelSpec.class.getMethods())
                .filter(method -> method.getParameterCount() == 0)
                .map(Method::getName)
                .toList());
  }
}
