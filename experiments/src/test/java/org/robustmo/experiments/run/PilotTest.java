package org.robustmo.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.SmallStudy;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.problem.Simulator;

public class PilotTest {
  private static final String MODEL = SmallStudy.PARTS + ", class: " + Line.class.getName();

  @TempDir Path folder;

  /** Its one output lies between 2 and 3. */
  public static final class Line implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] design, double[] scenario) {
      return new double[] {2 + design[0]};
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scenarios: {sobol: 32}|100",
        "scenarios: {sobol: 32}, reference: [4]|100",
        "reference: [4], ideal: [2]|0",
        "pilot: {reference: [4], ideal: [2]}|0",
        "sweep: {scenarios: [{sobol: 32}, {sobol: 8}]}|100",
        "scenarios: {sobol: 32}, sweep: {reference: [[4], [5]]}|200"
      })
  void itMakesAHundredCallsForEachScaleThatIsNotKnown(String keys, long calls) throws IOException {
    StudySpec study = SmallStudy.read(folder, MODEL + ", " + keys);
    try (OpenModels models = OpenModels.withoutJournals()) {
      assertThat(
              study.problems().stream()
                  .mapToLong(problem -> Pilot.forecast(study, problem, models))
                  .sum())
          .isEqualTo(calls);
      assertThat(models.calls()).isZero();

      StudySpec scaled = Pilot.run(study, models);

      assertThat(Pilot.run(scaled, models).toYaml()).isEqualTo(scaled.toYaml());
      assertThat(models.calls()).isEqualTo(calls);
      for (ProblemSpec problem : scaled.problems()) {
        assertThat(problem.problem().scale().ideal()[0]).isBetween(2.0, 2.1);
        assertThat(problem.problem().scale().reference()[0]).isGreaterThan(3.0);
      }
    }
  }
}
