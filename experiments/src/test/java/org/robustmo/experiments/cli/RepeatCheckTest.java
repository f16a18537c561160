package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.layout.ResultsLayout;

/** Models whose responses depend on more than their requests. */
@Timeout(120)
class RepeatCheckTest extends StudyFolder {
  private static final String LOGS = "open('calls.log', 'a').write('.')";
  private static final String RANDOM =
      "import random\ndef f(x, y, u):\n  "
          + LOGS
          + "\n  return x + random.gauss(%s, 0.1), y + random.random()\n";

  @ParameterizedTest
  @ValueSource(strings = {"workers: 1", "workers: 3"})
  void aNumberThatIsDrawnOnceForEachProcessIsRefused(String workers) throws IOException {
    write(
        "m.py",
        "import random\nK = random.uniform(1, 2)\ndef f(x, y, u): return x, K * u * (1.1 - x)\n");

    run(PlainStudy.ofFunction(workers), "out")
        .wasRefusedNaming("each process", "different answers", "'b' was");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "numpy.sum((x - u) ** 2)|1",
        "numpy.sum((x - u) ** 2)|8",
        "numpy.max(x + u)|2",
        "x + u - u.mean()|1",
        "numpy.cumsum(u)|1"
      })
  void aResponseThatDependsOnItsBatchIsRefused(String value, int workers) throws IOException {
    write("m.py", "import numpy\ndef f(x, y, u): return " + value + ", 1 - x + u\n");

    run(
            PlainStudy.ofFunction(
                "vectorised: true", "scenarios: {sobol: 32}", "workers: " + workers),
            "out")
        .wasRefusedNaming("in a batch and alone", "'a' was");

    Result evaluated =
        Result.of("evaluate", folder.resolve("study.yml"), write("d.csv", "x,y\n0.5,0.5\n"));
    assertThat(evaluated.status()).isOne();
    assertThat(evaluated.err()).contains("in a batch and alone");
    assertThat(evaluated.out()).isEmpty();
  }

  @Test
  void aSolversOwnErrorIsNeitherRefusedNorTakenForAChange() throws IOException {
    write("m.py", "def f(x, y, u): return (x + u) * (1 + 1e-7 * len(u)), 1 - x + u\n");
    String study = PlainStudy.ofFunction("vectorised: true");

    assertThat(run(study, "out").succeeded().err()).doesNotContain("warning");
    assertThat(run(study, "out", "--seeds", 2).succeeded().err()).doesNotContain("warning");
  }

  @Test
  void aGeneratorThatIsSeededOnlyAtTheStartIsRandom() throws IOException {
    write("m.py", "import random\nrandom.seed(1)\n" + RANDOM.formatted(0));

    assertThat(run(PlainStudy.ofFunction(), "out").succeeded().err())
        .contains("different answers to the same input");
  }

  @Test
  void aRandomModelsResponseServesOneEvaluationOnlyAndStillReplays() throws IOException {
    write("m.py", RANDOM.formatted(0));
    write("same.csv", "u\n1\n1\n1\n1\n");
    String study =
        PlainStudy.ofFunction("scenarios: {file: same.csv}", "initial: [[0.5, 0.5], [0.25, 0.5]]")
            .replace("evaluations: 18", "evaluations: 6")
            .replace("seeds: 1", "seeds: 2");

    assertThat(run(study, "out").succeeded().err()).contains("different answers");
    // Each of the 12 evaluations and their nominal outcomes has its own draws.
    assertThat(numbers("out/runs.csv", "model_calls")).containsExactly(6 * (4 + 1), 6 * (4 + 1));
    String scores = read("out/indicators.csv");

    ResultsLayout.deleteTree(folder.resolve("out/runs/p"));
    assertThat(run(study, "out").succeeded().err()).contains("different answers");
    assertThat(numbers("out/runs.csv", "model_calls")).containsExactly(0, 0);
    assertThat(read("out/indicators.csv")).isEqualTo(scores);
  }

  @Test
  void aRandomModelIsRefusedOnlyIfItHasMovedBeyondItsRandomness() throws IOException {
    // It is seeded by its own log, so that the test repeats.
    String seeded =
        RANDOM.replace("  return", "  random.seed(len(open('calls.log').read()))\n  return");
    write("m.py", seeded.formatted(0));
    run(PlainStudy.ofFunction(), "out").succeeded();

    write("m.py", seeded.formatted(3));
    run(PlainStudy.ofFunction(), "out", "--same-answers")
        .wasRefusedNaming("beyond its own randomness", "'a' was");

    write("m.py", seeded.formatted("0.0"));
    run(PlainStudy.ofFunction(), "out", "--same-answers", "--seeds", 2).succeeded();
  }

  @ParameterizedTest
  @CsvSource({"16, stop", "4000, stop", "400, penalise"})
  void theChecksAndThePilotSampleTakeFewCallsWhateverTheScenarios(int scenarios, String onFailure)
      throws IOException {
    String fails = onFailure.equals("stop") ? "False" : "0.5 < u < 0.51";
    write(
        "m.py",
        "def f(w, u):\n  %s\n  assert not (%s)\n  return sum(w) + u, 9 - sum(w) * u\n"
            .formatted(LOGS, fails));
    String study =
        """
        problems:
          - {python: 'm.py:f', interpreter: %s, workers: 4, on-failure: %s, variables: [{name: w, min: 0, max: 1, size: 9}],
             uncertain: [{name: u, distribution: "uniform(0, 1)"}], objectives: [{name: a}, {name: b}], scenarios: {sobol: %s}}
        algorithms: [Random]
        indicators: hv
        population: 2
        evaluations: 2
        seeds: 1
        """
            .formatted(Python.plain(), onFailure, scenarios);
    long bound = run(study, "out", "--dry-run").succeeded().modelCalls();
    Files.delete(folder.resolve("calls.log"));

    Result result = run(study, "out").succeeded();

    assertThat(result.modelCalls())
        .isEqualTo(read("calls.log").length())
        .isLessThanOrEqualTo(bound);
    assertThat(Integer.parseInt(result.out().replaceAll("(?s).*\\(pilot (\\d+).*", "$1")))
        .isBetween(100, 120);
  }

  /**
   * Each fails for some of the later designs, when it is quick enough to be sent many calls at
   * once.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "python: 'm.py:f', interpreter: PYTHON|return None, y",
        "python: 'm.py:f', interpreter: PYTHON|os._exit(1)",
        "python: 'm.py:f', interpreter: PYTHON, workers: 3, on-failure: infeasible|raise ValueError",
        "command: [PYTHON, serve.py]|return float('nan'), y",
        "command: [PYTHON, serve.py]|return 'oops', y",
        "command: [PYTHON, serve.py], workers: 3, retries: 1, on-failure: penalise|os._exit(1)",
        "command: [PYTHON, serve.py], journal: false, workers: 3, on-failure: skip|return float('nan'), y"
      })
  void theCallsThatAreReportedAreThoseThatTheModelSawEvenIfItFails(String keys, String fault)
      throws IOException {
    write(
        "m.py",
        "import os\ndef f(x, y, u):\n  "
            + LOGS
            + "\n  if os.path.getsize('calls.log') > 200 and 0.3 < u < 0.35: "
            + fault
            + "\n  return x + u, y\n");
    write("serve.py", "from m import f\n" + PlainStudy.SERVES_LINES);
    String study =
        PlainStudy.of(keys + ", scenarios: {sobol: 32}")
            .replace("evaluations: 18", "evaluations: 12");
    long bound = run(study, "out", "--dry-run").succeeded().modelCalls();
    Files.delete(folder.resolve("calls.log"));

    Result first = run(study, "out");
    assertThat(first.err()).contains("fail");
    assertThat(first.modelCalls()).isEqualTo(read("calls.log").length()).isLessThanOrEqualTo(bound);

    run(study, "out");
    assertThat(Result.of("report", folder.resolve("out")).modelCalls())
        .isEqualTo(read("calls.log").length());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStrayLineBeforeACrashGivesNoDesignAnothersResponse(boolean isRandom) throws IOException {
    write(
        "m.py",
        """
        import os, random, time
        def f(x, y, u):
            %s
            n = os.path.getsize('calls.log')
            if n == 22: print(0, 0, flush=True)
            if n == 23: os._exit(3)
            time.sleep(0.2 if n == 22 else 0)
            return u, random.random() if %s else y
        """
                .formatted(LOGS, isRandom ? 1 : 0)
            + PlainStudy.SERVES_LINES);
    String study = PlainStudy.of("command: [PYTHON, m.py], retries: 1");

    Result first = run(study, "out");
    // A random simulator's process serves one design, so only that design is simulated again.
    assertThat(first.err()).contains(isRandom ? "exited with status 3" : "wrong designs");
    run(study, "out").succeeded();

    for (Result stored :
        List.of(
            Result.of("evaluate", folder.resolve("out"), "--all-columns"),
            Result.of("history", folder.resolve("out")))) {
      List<String> a = Result.column(stored.out(), "a");
      List<String> u = Result.column(stored.out(), "u");
      assertThat(IntStream.range(0, a.size()))
          .isNotEmpty()
          .allMatch(i -> a.get(i).isEmpty() || a.get(i).equals(u.get(i)));
    }
  }

  @Test
  void aSimulatorThatCrashesAtRandomLosesNoWork() throws IOException {
    write(
        "m.sh",
        "while read x y u; do printf . >>calls.log; n=$(wc -c <calls.log); [ $n -gt 20 -a $((n % 16)) -lt 5 ] && exit 1; echo $x $u; done\n");

    Result result =
        run(PlainStudy.of("command: [sh, m.sh], on-failure: penalise"), "out").succeeded();

    assertThat(result.modelCalls()).isEqualTo(read("calls.log").length());
  }

  @Test
  void aModelThatHasBecomeRandomHasChanged() throws IOException {
    write("m.py", "def f(x, y, u): return x, y + 0.5\n");
    run(PlainStudy.ofFunction(), "out").succeeded();

    write("m.py", RANDOM.formatted(0));

    run(PlainStudy.ofFunction(), "out", "--seeds", 2, "--same-answers")
        .wasRefusedNaming("different answers");
  }
}
