package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every part of a command has enough calls under way for all the workers. No test here measures a
 * time.
 */
@Timeout(120)
class BusyWorkersTest extends StudyFolder {
  /** For the scenarios that are named, each call waits until six of its kind have begun. */
  private static final String MODEL =
      """
      import os, time
      def f(x, y, u):
          kind = 'met-%s' % (u if u in (0.5, 7) else 'pilot')
          if not os.path.exists('checked'):
              open('trials', 'a').write('.')
              if os.path.getsize('trials') >= CHECKS: open('checked', 'w').close()
          else:
              open(kind, 'a').write('.')
              while os.path.getsize(kind) < 6: time.sleep(0.01)
          return x + u * y, 1 - x
      """;

  @Test
  void thePilotSampleTheHoldoutAndTheNominalScenarioUseAllTheWorkers() throws IOException {
    write("m.py", MODEL.replace("CHECKS", "7"));
    write("one.csv", "u\n7\n");
    String study =
        PlainStudy.ofFunction(
            "workers: 6", "timeout: 20", "scaling: true", "holdout: {file: one.csv}");

    Result result =
        run(study.replace("evaluations: 18", "evaluations: 6"), "out", "--threads", 1).succeeded();

    assertThat(result.out())
        .containsPattern("The 6 workers of 'p' were busy for \\d+% of the time");
    assertThat(read("met-7.0")).hasSize(6);
    assertThat(read("met-0.5")).hasSize(6);
    assertThat(folder.resolve("out/runs/p/NSGAII/seed-1/nominal.bin")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"evaluate", "rank"})
  void savedDesignsUseAllTheWorkers(String command) throws IOException {
    write("m.py", MODEL);
    write("checked", "");
    write("one.csv", "u\n7\n");
    Path study =
        write(
            "s.yaml",
            PlainStudy.ofFunction("workers: 6", "timeout: 20", "scenarios: {file: one.csv}"));
    Path designs = write("d.csv", "x,y\n0,0\n0,1\n1,0\n1,1\n0.5,0\n0.5,1\n");

    (command.equals("rank")
            ? Result.of("rank", designs, "--study", study, "--threads", 1)
            : Result.of("evaluate", study, designs, "--threads", 1))
        .succeeded();

    assertThat(read("met-7.0")).hasSize(6);
  }

  @Test
  void anAlgorithmThatCannotUseTheWorkersIsNamedAndTheDryRunAllowsForIt() throws IOException {
    write("m.py", "import time\ndef f(x, y, u):\n  time.sleep(0.02)\n  return x, y\n");
    String study =
        PlainStudy.ofFunction("workers: 16").replace("evaluations: 18", "evaluations: 6000");

    Result generational = run(study, "out", "--dry-run").succeeded();
    Result steadyState = run(study.replace("NSGAII", "SMS-EMOA"), "out", "--dry-run").succeeded();

    assertThat(generational.err()).doesNotContain("can use only");
    assertThat(steadyState.err()).contains("'SMS-EMOA' can use only 4 of the 16 workers");
    // The time, in units of the call that it printed beside it.
    assertThat(rounds(generational)).isCloseTo(24_000 / 16.0, withinPercentage(15));
    assertThat(rounds(steadyState)).isCloseTo(24_000 / 4.0, withinPercentage(25));
  }

  private static double rounds(Result dryRun) {
    Matcher row = Pattern.compile("([\\d.]+) ms +([\\d.]+) (s|min)\n").matcher(dryRun.out());
    assertThat(row.find()).as(dryRun.out()).isTrue();
    return Double.parseDouble(row.group(2))
        * (row.group(3).equals("s") ? 1e3 : 6e4)
        / Double.parseDouble(row.group(1));
  }

  /**
   * After 200 calls the simulator holds each further one, so the kill finds every worker in a call.
   */
  @ParameterizedTest
  @CsvSource({
    "moea, NSGAII",
    "jmetal, NSGAII",
    "moea, RobustEMOA",
    "jmetal, RacingEMOA",
    "moea, RTEA",
    "jmetal, NParEGO"
  })
  @Tag("slow")
  @DisabledOnOs(OS.WINDOWS)
  void aSearchThatIsKilledWithAllItsWorkersBusyResumesToTheSameResult(
      String framework, String algorithm) throws Exception {
    write(
        "m.sh",
        """
        while read x y u; do
          printf . >>calls.log
          sleep 0.03
          if [ -e hold ] && [ $(wc -c <calls.log) -gt 200 ]; then printf . >>held; read never; exit; fi
          echo $x $y
        done
        """);
    String study =
        PlainStudy.of("command: [sh, m.sh], workers: 32, scenarios: {sobol: 16}")
            .replace("NSGAII", algorithm)
            .replace("population: 6", "population: 10")
            .replace(
                "evaluations: 18",
                "simulations: 480\nrobustness: rts(mean)\nframework: " + framework);
    run(study, "whole").succeeded();
    Files.delete(folder.resolve("calls.log"));
    write("hold", "");
    Path held = write("held", "");

    Process killed = RealProcess.start(folder, "killed", "", "run", "study.yml", "--out", "out");
    while (Files.size(held) < 32) {
      assertThat(killed.waitFor(20, TimeUnit.MILLISECONDS)).as(read("killed.err")).isFalse();
    }
    killed.destroyForcibly().waitFor();
    Files.delete(folder.resolve("hold"));
    run(study, "out").succeeded();

    for (String file : List.of("/indicators.csv", "/designs/p.csv", "/curves.csv")) {
      assertThat(read("out" + file)).isEqualTo(read("whole" + file));
    }
    assertThat(numbers("out/runs.csv", "model_calls")[0])
        .isLessThanOrEqualTo(numbers("whole/runs.csv", "model_calls")[0] + 32);
  }
}
