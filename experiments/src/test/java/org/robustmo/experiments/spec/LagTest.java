package org.robustmo.experiments.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.store.RunId;
import org.robustmo.internal.text.Notes;

class LagTest {
  private static final String PROBLEM =
      "command: [sh], " + SmallStudy.PARTS + ", reference: [2], ideal: [0], ";

  @TempDir Path folder;

  private StudySpec read(String keys) throws IOException {
    return SmallStudy.read(
        folder, PROBLEM + keys, "algorithms: [RobustEMOA, NSGAII]", "evaluations: 200");
  }

  /** What the runs of RobustEMOA and NSGA-II record. */
  private static List<String> recorded(StudySpec study) {
    return RunId.allOf(study.withSeeds(1)).stream()
        .map(id -> id.settings(study).describe("lag"))
        .toList();
  }

  /** A results folder that has work, and this saved study. */
  private Path results(String saved) throws IOException {
    Path root = folder.resolve("results");
    Files.createDirectories(ResultsLayout.journalsOf(root, "p"));
    Files.writeString(root.resolve(ResultsLayout.STUDY), saved);
    return root;
  }

  @ParameterizedTest
  @CsvSource({"workers: 1, absent", "workers: 8, 24", "'workers: 8, lag: 1', absent", "lag: 5, 5"})
  void itsDefaultFollowsFromTheWorkersAndAFolderKeepsIt(String keys, String lag)
      throws IOException {
    StudySpec first = read(keys);
    Path root = results(first.toYaml());
    read("workers: 32");

    assertThat(recorded(first)).containsExactly(lag, "absent");
    assertThat(recorded(Studies.readFor(root, folder.resolve("study.yaml"), Notes.NONE)))
        .containsExactly(lag, "absent");
    assertThat(recorded(Studies.read(root.resolve(ResultsLayout.STUDY), Notes.NONE)))
        .containsExactly(lag, "absent");
  }

  @Test
  void aFolderThatWasSavedWithoutItHasNoLagWhateverItsWorkers() throws IOException {
    String saved = read("workers: 8").toYaml();
    assertThat(saved).contains("lag: 24");
    Path root = results(saved.replaceAll(" *lag: 24\n", ""));

    assertThat(recorded(Studies.readFor(root, folder.resolve("study.yaml"), Notes.NONE)))
        .containsOnly("absent");
    assertThat(recorded(Studies.read(root.resolve(ResultsLayout.STUDY), Notes.NONE)))
        .containsOnly("absent");
  }
}
