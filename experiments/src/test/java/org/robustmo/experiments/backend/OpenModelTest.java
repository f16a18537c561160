package org.robustmo.experiments.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.SimulationException;
import org.robustmo.experiments.consistency.CheckedModel;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.journal.Purpose;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.spec.SmallStudy;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;

/**
 * What every caller of an open model relies on, tried on programs in the shell whose output is
 * their variable.
 */
class OpenModelTest {
  private static final String LINES = "while read -r x u; do echo $x; done\n";
  private static final String JSON =
      """
      while read -r line; do
        echo "$line" | sed 's/{"id":\\([0-9]*\\),"variables":{"x":\\([^}]*\\)}.*/{"id":\\1,"f":\\2}/'
      done
      """;

  private final List<String> rollbacks = new ArrayList<>();

  @TempDir Path folder;

  private StudySpec study(String protocol, String script) throws IOException {
    Files.writeString(folder.resolve("model.sh"), script);
    return SmallStudy.read(
        folder,
        SmallStudy.PARTS
            + ", scenarios: {sobol: 1}, command: [sh, model.sh], protocol: "
            + protocol);
  }

  private OpenModels open(StudySpec study) {
    return OpenModels.in(folder.resolve("out"), study, false, Notes.NONE);
  }

  private static double simulate(CheckedModel model, String x) {
    UncertainProblem<?> problem = model.problem(Purpose.SCORING);
    return new Design(List.of(x)).simulate(problem, problem.scenarios()).get(0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lines", "json"})
  void aCommittedResponseIsNeverPaidForAgain(String protocol) throws IOException {
    StudySpec study = study(protocol, protocol.equals("json") ? JSON : LINES);
    // The second command only checks the stored response, at its start.
    for (int calls : new int[] {1, 1}) {
      try (OpenModels models = open(study)) {
        CheckedModel model = models.of(study.problem(null));
        assertThat(simulate(model, "0.25")).isEqualTo(0.25);
        model.transaction().prepare();
        model.transaction().onRollback(rollbacks::add);
        model.transaction().commit();
        assertThat(models.calls()).isEqualTo(calls);
      }
    }
    assertThat(rollbacks).isEmpty();
  }

  @Test
  void aLineToSpareRollsBackAllSinceTheLastCommitAndNothingBefore() throws IOException {
    StudySpec study = study("lines", LINES + "if [ -e stray ]; then echo 7; fi\n");
    try (OpenModels models = open(study)) {
      CheckedModel model = models.of(study.problem(null));
      simulate(model, "0.25");
      model.transaction().onRollback(reason -> rollbacks.add("committed"));
      model.transaction().commit();
      Files.createFile(folder.resolve("stray"));
      simulate(model, "0.5");
      model.transaction().onRollback(reason -> rollbacks.add("before"));

      assertThatThrownBy(model.transaction()::commit)
          .isInstanceOf(SimulationException.class)
          .hasMessageContaining("such as '7'");

      model.transaction().onRollback(reason -> rollbacks.add("after"));
      assertThat(rollbacks).containsExactly("before", "after");
    }
    try (OpenModels models = open(study)) {
      simulate(models.of(study.problem(null)), "0.25");
      // That was the check of the one stored response.
      assertThat(models.calls()).isOne();
      simulate(models.of(study.problem(null)), "0.5");
      assertThat(models.calls()).isEqualTo(2);
    }
  }
}
