package org.robustmo.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.spec.RunSettings;

class ResumePolicyTest {
  private static final Map<String, String> STORED =
      Map.of(
          "evaluations",
          "100",
          "the file model.py",
          "sha256-1",
          "initial",
          "sha256-2",
          "scaling",
          "true");

  private static ResumePolicy.Verdict judge(
      String options, String release, int failures, String changes) {
    var policy =
        new ResumePolicy(
            options.contains("same"), options.contains("extend"), options.contains("score"));
    var cost = new RunCounts(100, 100, 1, new Failures(failures, 0, ""), null);
    String versions =
        release.equals("this") ? Versions.of("jMetal") : "RobustMO " + release + ", jMetal";
    Map<String, String> wanted = new HashMap<>(STORED);
    for (String change : changes.split("; ", -1)) {
      wanted.put(change.split("=", -1)[0], change.split("=", -1)[1]);
    }
    return policy.judge(
        Path.of("seed-1"),
        new RunRecord(cost, versions, 1, new RunSettings(STORED)),
        new RunSettings(wanted),
        name -> true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "none|this|0|scaling=true|SAME",
        "none|this|0|on-failure=skip|SAME",
        "none|0.2.0|0|the compiled class my.R=sha256-3; the output of my.R(2)=sha256-4|SAME",
        "none|this|0|holdout=sobol|NO_HOLDOUT",
        "same|this|0|the file model.py=sha256-3|OTHER_CODE",
        "extend|this|0|evaluations=200|SMALLER_BUDGET",
        "same extend|this|0|evaluations=200; the file model.py=sha256-3|SMALLER_BUDGET",
        "score|0.1.0|0|initial=sha256-3|READ_DIFFERENTLY"
      })
  void aStoredRunMayStay(
      String options, String release, int failures, String changes, ResumePolicy.Verdict verdict) {
    assertThat(judge(options, release, failures, changes)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "same extend|this|0|scaling=false|scaling was true and is now false. Choose another folder with --out, or remove the old one",
        "none|this|1|on-failure=skip|on-failure was absent and is now skip. Choose another folder with --out, or remove the old one",
        "extend|this|0|the file model.py=sha256-3|add --same-answers",
        "same|this|0|evaluations=200|add --extend",
        "extend|this|0|evaluations=50|remove the old one",
        "none|0.1.0|0|initial=sha256-3|'report' still opens the folder",
        "score|this|0|initial=sha256-3|or move that run out",
        "score|0.1.0|0|scaling=false|or move that run out"
      })
  void aRunOfAnotherStudyIsRefusedWithTheWayOut(
      String options, String release, int failures, String changes, String ending) {
    assertThatThrownBy(() -> judge(options, release, failures, changes))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("seed-1 holds a run of a different study")
        .hasMessageEndingWith(ending);
  }
}
