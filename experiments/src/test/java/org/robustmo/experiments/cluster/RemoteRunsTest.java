package org.robustmo.experiments.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.ModelCalls;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.ResumePolicy;
import org.robustmo.experiments.store.RunId;
import org.robustmo.internal.text.Notes;

class RemoteRunsTest {
  @TempDir Path folder;

  /** Makes the study's one run on a cluster, and gives what it has cost in all. */
  private ModelCalls run(String keys) throws IOException {
    String text =
        "problems: [{model: tp1, scenarios: {sobol: 4}%s}]\nalgorithms: [NSGAII]\npopulation: 4\nevaluations: 8\nseeds: 1";
    StudySpec study =
        Studies.read(
            Files.writeString(folder.resolve("study.yml"), text.formatted(keys)), Notes.NONE);
    RunId id = RunId.allOf(study).get(0);
    var remote =
        new RemoteRuns(study, new FakeCluster(Files.createTempDirectory(folder, "scratch"), 1, 1));
    try (ResultsFolder results =
        ResultsFolder.open(
            folder.resolve("out"),
            isInUse -> study,
            new ResumePolicy(false, false, false),
            Notes.NONE)) {
      results.store(id, draft -> remote.make(id, draft));
      return results.find(id).orElseThrow().cost().calls();
    }
  }

  @Test
  void aRunThatGainsAHoldoutIsNotSearchedAgain() throws IOException {
    ModelCalls searched = run("");
    int designs =
        Files.readAllLines(folder.resolve("out/runs/tp1/NSGAII/seed-1/designs.csv")).size() - 1;
    Path marker = Files.createFile(folder.resolve("out/runs/tp1/NSGAII/seed-1/notes.txt"));

    assertThat(run(", holdout: {random: 7}"))
        .isEqualTo(new ModelCalls(8 * 4, searched.scoring(), 7L * designs));
    assertThat(marker).exists();
  }
}
