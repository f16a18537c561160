package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several problems or shards run a simulator in one folder. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class SharedFolderTest extends StudyFolder {
  private static final String BY_WORKER = "'scratch-' + os.environ['ROBUSTMO_WORKER']";

  /** Its a is x, unless another process has used its scratch file meanwhile. */
  private void writeModel(String scratch) throws IOException {
    write(
        "m.py",
        """
        import os, time
        def f(x, y, u, k=0):
            with open('calls.log', 'a') as log: log.write('%%r %%r %%r %%r\\n' %% (x, y, u, k))
            with open('draft%%d' %% os.getpid(), 'w') as out: out.write(repr(x))
            os.replace(out.name, %s)
            time.sleep(0.003)
            return float(open(%s).read()), 1 - x + y * u
        """
            .formatted(scratch, scratch));
  }

  private void assertEveryResponseIsRight(Object... options) {
    String history =
        Result.of(
                Stream.concat(Stream.of("history", folder.resolve("out")), Stream.of(options))
                    .toArray())
            .succeeded()
            .out();
    assertThat(Result.column(history, "a"))
        .hasSizeGreaterThan(72)
        .isEqualTo(Result.column(history, "x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"1|'scratch'", "1|" + BY_WORKER, "2|" + BY_WORKER})
  void problemsShareTheirFoldersWorkers(int workers, String scratch) throws IOException {
    writeModel(scratch);

    run(
            PlainStudy.ofFunction("workers: " + workers, "sweep: {constants: {k: [1, 2]}}")
                .replace("seeds: 1", "seeds: 2"),
            "out",
            "--threads",
            4)
        .succeeded();

    assertEveryResponseIsRight("--problem", "p constants=1");
    assertEveryResponseIsRight("--problem", "p constants=2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"1|'scratch'", "2|" + BY_WORKER})
  @Tag("slow")
  void shardsKeepOutOfEachOthersFilesAndOnlyOnePaysForThePilotSample(int workers, String scratch)
      throws Exception {
    writeModel(scratch);
    write(
        "s.yaml",
        PlainStudy.ofFunction("workers: " + workers, "scaling: true", "journal: true")
            .replace("seeds: 1", "seeds: 3"));
    List<Process> shards = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      shards.add(
          RealProcess.start(
              folder, "shard" + i, "", "run", "s.yaml", "--out", "out", "--shard", i + "/3"));
    }
    for (int i = 1; i <= 3; i++) {
      assertThat(
              RealProcess.resultOf(shards.get(i - 1), folder, "shard" + i)
                  .succeeded()
                  .err()
                  .contains("take turns"))
          .isEqualTo(workers == 1);
    }

    assertEveryResponseIsRight();
    assertThat(
            Result.column(Result.of("history", folder.resolve("out")).out(), "purpose").stream()
                .filter("pilot"::equals))
        .hasSizeBetween(64, 100);
    assertThat(Result.of("report", folder.resolve("out")).succeeded().modelCalls())
        .isEqualTo(read("calls.log").lines().count());
  }

  @Test
  @Tag("slow")
  void shardsThatStartTogetherWithDifferentModelsAreNotMixed() throws Exception {
    write("m.py", "import os\ndef f(x, y, u): return x + float(os.environ['K']), y\n");
    write("s.yaml", PlainStudy.ofFunction().replace("seeds: 1", "seeds: 2"));
    List<Process> shards = new ArrayList<>();
    for (int i = 1; i <= 2; i++) {
      shards.add(
          RealProcess.start(
              folder,
              "shard" + i,
              "export K=" + i + ";",
              "run",
              "s.yaml",
              "--out",
              "out",
              "--shard",
              i + "/2"));
    }

    assertThat(List.of(shards.get(0).waitFor(), shards.get(1).waitFor()))
        .containsExactlyInAnyOrder(0, 2);
  }
}
