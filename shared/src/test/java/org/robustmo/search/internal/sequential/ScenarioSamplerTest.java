package org.robustmo.search.internal.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Correlation;
import org.robustmo.scenario.Distribution;

class ScenarioSamplerTest {
  @Test
  void anExperimentOnAFittedModelDrawsFromItsPosterior() {
    UncertainProblem<double[]> fitted =
        UncertainProblem.builder("fitted")
            .variable("x", 0, 1)
            .minimise("f")
            .fit(Observations.of(List.of("x", "f"), new double[] {0, 1}, new double[] {1, 2}));
    var scenarioSampler = new ScenarioSampler(fitted);
    double[] draws =
        IntStream.range(0, 2000).mapToDouble(seed -> scenarioSampler.one(seed).get(0)[0]).toArray();
    assertThat(Arrays.stream(draws).average().orElseThrow()).isCloseTo(0, within(0.1));
    assertThat(Arrays.stream(draws).map(draw -> draw * draw).average().orElseThrow())
        .isCloseTo(1, within(0.1));
  }

  @Test
  void itsFreshScenariosHaveTheProblemsCorrelations() {
    var sampler =
        new ScenarioSampler(
            UncertainProblem.builder("twins")
                .variable("x", 0, 1)
                .uncertain("a", Distribution.normal(0, 1))
                .uncertain("b", Distribution.normal(0, 1))
                .minimise("f")
                .build((x, u) -> x)
                .withCorrelations(Correlation.of(1, "a", "b")));

    assertThat(sampler.one(3).get(0)[1]).isEqualTo(sampler.one(3).get(0)[0]);
    assertThat(List.of(ScenarioSampler.rows(sampler.some(8, 3)))).allMatch(row -> row[0] == row[1]);
  }
}
