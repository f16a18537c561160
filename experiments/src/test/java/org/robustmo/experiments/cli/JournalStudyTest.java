package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JournalStudyTest extends StudyFolder {
  private static final String SCALE = "reference: [2, -2], ideal: [0, 2],";
  private static final String NSGA = "algorithms: [NSGAII]\nevaluations: ";

  /** The repeat check asks for three responses again, and the last commit for two. */
  private static final int CHECK = 3 + 2;

  /** A later command asks for eight stored responses again. */
  private static final int STORED = 8;

  @Test
  void aRepeatedRequestIsChargedButNotCalledForAndChangesNoResult() throws IOException {
    var simulator = new CountingSimulator(folder, "");
    String whole =
        CountingSimulator.study(SCALE, NSGA + 120)
            .replace(
                "max: 1}, {name: y, min: -1, max: 2}",
                "max: 1, type: integer}, {name: y, min: -1, max: 2, type: integer}");

    Result with = run(whole, "with").succeeded();

    // There are so few designs that the search meets one that the repeat check has tried.
    assertThat(simulator.repeats()).isBetween((long) CHECK, CHECK + 4L);
    assertThat(with.modelCalls()).isEqualTo(simulator.calls().size()).isLessThan(130);
    assertThat(numbers("with/runs.csv", "simulations")).containsExactly(960);
    assertThat(
            run(whole.replace("name: p,", "name: p, journal: false,"), "without")
                .succeeded()
                .modelCalls())
        .isGreaterThan(960);
    assertThat(read("without/designs/p.csv")).isEqualTo(read("with/designs/p.csv"));
    assertThat(folder.resolve("without/journal")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void aRunIsExtendedRankedAndReportedWithNoRepeatedCall(String framework) throws IOException {
    var simulator = new CountingSimulator(folder, "");
    String study =
        CountingSimulator.study(
            "", "framework: " + framework + "\nalgorithms: [NSGAII, RobustEMOA]\nevaluations: ");
    run(study + 24, "out").succeeded();
    run(study + 48, "out").wasRefusedNaming("--extend");

    Result extended = run(study + 48, "out", "--extend").succeeded();
    int calls = simulator.calls().size();
    Path out = folder.resolve("out");
    Result.of("rank", out, "--top", 3, "--report", folder.resolve("rank.html")).succeeded();
    Result.of("score", out, "--scenarios", "holdout").succeeded();
    Result.of("front", out.resolve("designs/p.csv")).succeeded();
    Result.of("evaluate", out).succeeded();
    Result.of("report", out).succeeded();

    assertThat(simulator.calls()).hasSize(calls);
    assertThat(extended.modelCalls()).isEqualTo(calls);
    // The pilot sample and the second command each end in a commit too.
    assertThat(simulator.repeats()).isEqualTo(CHECK + STORED + 2 * 2);
    run(study + 48, "direct").succeeded();
    for (String file : List.of("/indicators.csv", "/designs/p.csv", "/curves.csv")) {
      assertThat(read("out" + file)).isEqualTo(read("direct" + file));
    }
    run(study + 24, "out", "--extend").wasRefusedNaming("evaluations was 48");
  }

  @Test
  void aRunThatIsNotYetExtendedIsKeptAndNamed() throws IOException {
    String study =
        "problems: [{model: gmm, scenarios: {sobol: 4}}]\nalgorithms: [NSGAII, Random]\npopulation: 6\nseeds: 1\nevaluations: ";
    run(study + 12, "out").succeeded();

    assertThat(run(study + 24, "out", "--extend", "--only", "NSGAII").succeeded().err())
        .contains("has no journal", "still have a smaller budget");
    assertThat(Result.of("report", folder.resolve("out")).succeeded().err())
        .contains("still have a smaller budget");
    assertThat(folder.resolve("out/runs/gmm/Random/seed-1/designs.csv")).exists();
    run(study + 24, "out", "--extend").succeeded();
    assertThat(numbers("out/runs.csv", "evaluations")).containsOnly(24);
  }

  @Test
  void designsInNewScenariosAreSimulatedOnce() throws IOException {
    var simulator = new CountingSimulator(folder, "");
    run(CountingSimulator.study(SCALE, NSGA + 12), "out").succeeded();
    Path storms = Files.writeString(folder.resolve("storms.csv"), "load\n7\n8\n");
    simulator.forget();

    String first =
        Result.of("evaluate", folder.resolve("out"), "--scenarios", storms).succeeded().out();
    Result.of("rank", folder.resolve("out"), "--scenarios", storms).succeeded();

    assertThat(Result.of("evaluate", folder.resolve("out"), "--scenarios", storms).out())
        .isEqualTo(first);
    assertThat(simulator.calls().stream().filter(line -> line.matches(".* [78]")))
        .hasSize((int) first.lines().count() - 1)
        .doesNotHaveDuplicates();
    assertThat(simulator.calls()).hasSize((int) first.lines().count() - 1 + STORED);
  }

  @Test
  void storedOutcomesServeWithoutAJournalButNotForAChangedModelOrConstraint() throws IOException {
    var simulator = new CountingSimulator(folder, "");
    String study = CountingSimulator.study(SCALE + "journal: false,", NSGA + 12);
    run(study, "out").succeeded();
    Path out = folder.resolve("out");
    simulator.forget();

    String stored = Result.of("evaluate", folder.resolve("study.yml"), out).succeeded().out();
    assertThat(simulator.calls()).isEmpty();

    Path strict =
        Files.writeString(
            folder.resolve("strict.yml"),
            study.replace("name: p,", "name: p, constraints: [{name: cost, max: -1}],"));
    assertThat(Result.column(Result.of("evaluate", strict, out).succeeded().out(), "feasible"))
        .containsOnly("false");

    simulator.rewrite("set -- 0.5 0.5");
    Result changed = Result.of("evaluate", folder.resolve("study.yml"), out).succeeded();
    assertThat(changed.err()).contains("their outcomes are not used");
    assertThat(Result.column(changed.out(), "cost")).containsOnly("0.5");
    simulator.rewrite(": the same answers");
    assertThat(Result.of("evaluate", out).out()).isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangedModelUsesTheJournalOnlyIfItsAnswersAreSaidToBeTheSame(boolean sameAnswers)
      throws IOException {
    var simulator = new CountingSimulator(folder, "[ $n -gt 100 ] && exit 3");
    String study = CountingSimulator.study(SCALE, NSGA + 24);
    assertThat(run(study, "out").status()).isEqualTo(1);
    simulator.rewrite("");

    Result mended =
        (sameAnswers ? run(study, "out", "--same-answers") : run(study, "out")).succeeded();

    if (sameAnswers) {
      // The call that crashed, the two that show that no answer had slipped, and the checks.
      assertThat(simulator.repeats()).isEqualTo(1 + 2 + CHECK + STORED);
    } else {
      assertThat(simulator.repeats()).isGreaterThan(100);
      assertThat(mended.err()).contains("its journal starts afresh");
    }
  }

  /**
   * It is slow enough that its surplus answer comes late. The first process ends by crashing or by
   * being confirmed.
   */
  @ParameterizedTest
  @ValueSource(strings = {"[ $n -gt 60 ] && exit 3", ":"})
  void answersThatSlippedByALineAreNeverServed(String ending) throws IOException {
    new CountingSimulator(
        folder,
        "if [ ! -e mended ]; then [ $n = 30 ] && echo 0 2; [ $n -ge 30 ] && sleep 0.005; "
            + ending
            + "; fi");
    String study = CountingSimulator.study(SCALE, NSGA + 12);
    assertThat(run(study, "out").status()).isEqualTo(1);
    Files.createFile(folder.resolve("mended"));

    run(study, "out").succeeded();

    run(study, "clean").succeeded();
    assertThat(read("out/curves.csv")).isEqualTo(read("clean/curves.csv"));
    assertThat(read("out/designs/p.csv")).isEqualTo(read("clean/designs/p.csv"));
  }

  @Test
  void answersBeforeASkippedLineIsNoticedAreDiscarded() throws IOException {
    new CountingSimulator(folder, "[ ! -e mended ] && [ $n = 19 ] && continue; set -- $3 $2");
    String study = CountingSimulator.study(SCALE + "timeout: 0.3,", NSGA + 6);
    assertThat(run(study, "out").err()).contains("gave no answer");
    Files.createFile(folder.resolve("mended"));

    run(study, "out").succeeded();

    run(study, "clean").succeeded();
    assertThat(folder.resolve("out/runs/p/NSGAII/seed-1/search.bin"))
        .hasSameBinaryContentAs(folder.resolve("clean/runs/p/NSGAII/seed-1/search.bin"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moea | NSGAII | evaluations: 60 | 1.05",
        "jmetal | RobustEMOA | simulations: 500 | 1.05",
        "moea | RacingEMOA | simulations: 500 | 1.05",
        "jmetal | Sobol | evaluations: 6 | 1.05",
        "moea | {name: NSGAII, search: nominal} | simulations: 300 | 2",
        "jmetal | {name: NSGAII, search: resampled(3)} | evaluations: 60 | 2"
      })
  void theDryRunBoundsTheRealCallsAndWritesNothing(
      String framework, String algorithm, String budget, double slack) throws IOException {
    var simulator = new CountingSimulator(folder, "");
    String study =
        CountingSimulator.study(
            "journal: false,",
            "framework: " + framework + "\nalgorithms: [" + algorithm + "]\n" + budget);

    long forecast = run(study, "out", "--dry-run").succeeded().modelCalls();

    assertThat(simulator.calls()).hasSize(5);
    assertThat(folder.resolve("out")).doesNotExist();
    simulator.forget();
    run(study, "out").succeeded();
    // Where a design survives from one snapshot to the next, a request repeats, and so is saved.
    assertThat((double) forecast)
        .isBetween(1.0 * simulator.calls().size(), slack * simulator.calls().size());
    assertThat(run(study, "out", "--dry-run").succeeded().modelCalls()).isZero();
  }

  @Test
  void aDryRunMakesNoPilotSampleForAnAlgorithmWithScenariosOfItsOwn() throws IOException {
    var simulator = new CountingSimulator(folder, "");

    run(
            CountingSimulator.study(
                "", "algorithms: [{name: NSGAII, scenarios: {lhs: 2}}]\nevaluations: 12"),
            "out",
            "--dry-run")
        .succeeded();

    assertThat(simulator.calls()).hasSize(5);
  }
}
