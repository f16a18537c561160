package org.robustmo.experiments.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;

class StudyBundleTest {
  @TempDir Path folder;

  @Test
  void aStudyWorksWhereNoneOfItsFilesAre() throws Exception {
    Path home = Files.createDirectories(folder.resolve("home/data")).getParent();
    Files.writeString(
            home.resolve("model"),
            "#!/bin/sh\nwhile read x day; do echo $day $(cat data/offset); done\n")
        .toFile()
        .setExecutable(true);
    Files.writeString(home.resolve("data/offset"), "7");
    Files.writeString(home.resolve("days.csv"), "day\n3\n5\n");
    Path file =
        Files.writeString(
            home.resolve("study.yaml"),
            "problems: [{command: [./model], files: [data/offset], variables: [{name: x, min: 0, max: 1}], objectives: [{name: f}, {name: g}], scenarios: {file: days.csv}, reference: [9, 9], ideal: [0, 0]}]\nalgorithms: [Random]");
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(new StudyBundle(Studies.read(file, Notes.NONE)));
    }
    ResultsLayout.deleteTree(home);

    var bundle =
        (StudyBundle)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    try (OpenModels models = bundle.open(folder).models()) {
      UncertainProblem<?> problem = models.problem(bundle.open(folder).study().problem(null));
      Outcomes outcomes = new Design(List.of("0.5")).simulate(problem, problem.scenarios());
      assertThat(outcomes.column(0)).containsExactly(3, 5);
      assertThat(outcomes.column(1)).containsExactly(7, 7);
    }
  }
}
