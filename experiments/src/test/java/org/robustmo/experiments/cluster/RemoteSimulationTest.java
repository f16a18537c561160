package org.robustmo.experiments.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Simulator;

public class RemoteSimulationTest {
  @TempDir Path folder;

  /** It fails on the second day. */
  public static final class Fragile implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] design, double[] day) {
      return new double[] {day[0] == 2 ? Double.NaN : day[0]};
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"skip", "penalise"})
  void failedScenariosComeBackAsFailed(String rule) throws IOException {
    Files.writeString(folder.resolve("days.csv"), "day\n1\n2\n3\n4\n7\n");
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            "problems: [{class: "
                + Fragile.class.getName()
                + ", on-failure: "
                + rule
                + ", variables: [{name: x, min: 0, max: 1}], objectives: [{name: f}], scenarios: {file: days.csv}, reference: [9], ideal: [0]}]");
    StudySpec study = Studies.read(file, Notes.NONE);
    ProblemSpec problem = study.problems().get(0);
    Outcomes outcomes =
        new RemoteSimulation(
                study, problem, problem.model().scenarios(), new FakeCluster(folder, 1, 1))
            .simulate(List.of(new Design(List.of("0.5"))), Runnable::run)
            .get(0);

    boolean skips = rule.equals("skip");
    assertThat(outcomes.column(0))
        .containsExactly(skips ? new double[] {1, 3, 4, 7} : new double[] {1, 1e100, 3, 4, 7});
    assertThat((skips ? outcomes.skipped() : outcomes.penalised()).stream()).containsExactly(1);
    assertThat(outcomes.isFeasible()).isTrue();
  }
}
