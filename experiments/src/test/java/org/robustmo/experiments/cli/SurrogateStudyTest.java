package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurrogateStudyTest extends StudyFolder {
  private static final String SEARCH =
      "\nalgorithms: [SurrogateEMOA]\npopulation: 6\nseeds: 1\nindicators: hv\nsnapshots: false\n";

  private static final String DAYS =
      """
      o2_area,tip_thickness,weight,wet,dry
      0.1,0.2,1,1,0
      0.9,0.4,2,0,1
      0.5,0.8,3,1,0
      0.3,0.6,1,1,1
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"moea | rts(mvar(0.8))", "jmetal | str(worst-of(wet, dry))"})
  void itSpendsOneSimulationOnEachDesignAndReportsItsErrors(String framework, String robustness)
      throws IOException {
    Files.writeString(folder.resolve("days.csv"), DAYS);

    run(
            "problems: [{model: rocket-injector, scenarios: {file: days.csv}}]\nsimulations: 30\nframework: %s\nrobustness: %s%s"
                .formatted(framework, robustness, SEARCH),
            "out")
        .succeeded();

    assertThat(numbers("out/runs.csv", "simulations")).containsExactly(30);
    assertThat(numbers("out/runs.csv", "evaluations")).containsExactly(30);
    assertThat(read("out/report.html")).contains("typically off by: face_temperature");
  }

  @Test
  void aHistoryGivesALaterStudyItsStart() throws IOException {
    String problem =
        "problems: [{model: rocket-injector, scenarios: {sobol: 8}, %s}]\nsimulations: %d";
    run(problem.formatted("journal: true", 40) + SEARCH, "first").succeeded();
    String history = Result.of("history", folder.resolve("first")).succeeded().out();
    Files.writeString(folder.resolve("earlier.csv"), history);

    run(problem.formatted("history: earlier.csv", 1) + SEARCH, "second").succeeded();

    assertThat(numbers("second/runs.csv", "simulations")).containsExactly(1);
    assertThat(numbers("second/indicators.csv", "value")[0])
        .isGreaterThan(0.995 * numbers("first/indicators.csv", "value")[0]);
    assertThat(read("second/inputs/rocket-injector/history/earlier.csv")).isEqualTo(history);
  }
}
