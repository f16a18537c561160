package org.robustmo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Explanation;
import org.robustmo.indicator.Scorer;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.Noise;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/** What the public types show in a log or a debugger. */
class PrintingTest {
  private final Scale scale =
      Scale.of(
          List.of(Objective.minimise("cost"), Objective.maximise("yield")),
          new double[] {20, 0},
          new double[] {10, 1});
  private final Outcomes outcomes =
      Outcomes.weighted(new double[][] {{10, 1}, {14, 0.6}}, new double[] {3, 1});
  private final UncertainProblem<double[]> beam =
      UncertainProblem.builder("beam")
          .variable("depth", 0, 1)
          .uncertain("load", Distribution.uniform(8, 12))
          .minimise("sag")
          .build((x, scenario) -> new double[] {2});

  @Test
  void scenariosPrintTheirShape() {
    assertThat(Sampling.sobol(64)).hasToString("Sampling[sobol=64, seed=1]");
    assertThat(Sampling.grid(3).withSeed(7).asHoldout())
        .hasToString("Sampling[grid=3, seed=7, holdout]");
    assertThat(Probabilities.equal(4)).hasToString("Probabilities[scenarios=4, equal]");
    assertThat(Probabilities.of(3, 1).withAlternative("dry", 0, 1))
        .hasToString("Probabilities[scenarios=2, from 0.25 to 0.75, alternatives=[dry]]");
    assertThat(beam.scenarios()).hasToString("Scenarios[size=128, parameters=1, equally likely]");
    assertThat(Scenarios.of(new double[][] {{1}, {2}}, new double[] {3, 1}))
        .hasToString("Scenarios[size=2, parameters=1, weighted]");
    assertThat(beam.uncertainty().with("wind")).hasToString("Uncertainty[load, wind]");
  }

  @Test
  void outcomesPrintTheirWeightedMeans() {
    assertThat(outcomes).hasToString("Outcomes[scenarios=2, means=(11, 0.9), feasible]");
    assertThat(outcomes.asInfeasible())
        .hasToString("Outcomes[scenarios=2, means=(11, 0.9), infeasible]");
    assertThat(Outcomes.missing(2, outcomes.probabilities()))
        .hasToString("Outcomes[scenarios=2, missing]");
    assertThat(scale.gains(outcomes)).hasToString("Gains[scenarios=2, means=(0.9, 0.9)]");
    assertThat(scale.withScaling(false))
        .hasToString("Scale[min cost, max yield, reference=(20, 0), ideal=(10, 1), unscaled]");
  }

  @Test
  void scoringAndChoosingPrintTheirSettings() {
    Robustness robustness = Robustness.str(Risk.cvar(0.9));

    assertThat(robustness.valueOf(scale.gains(outcomes), Scalarisation.length()))
        .hasToString("RobustValue[cvar(0.9) of length, points=2]");
    assertThat(Scorer.of(scale, robustness))
        .hasToString("Scorer[str(cvar(0.9)), directions=8192, seed=0, " + scale + "]");
    assertThat(Candidates.of(scale, List.of(outcomes, outcomes.asInfeasible())))
        .hasToString("Candidates[designs=2, feasible=1]");
    assertThat(
            Explanation.of(
                beam.objectives(),
                beam.simulate(new double[] {1}),
                beam.uncertainty(),
                beam.scenarios()))
        .hasToString("Explanation[Outcomes[scenarios=128, means=(2), feasible] by load]");
  }

  @Test
  void thePartsOfAProblemPrint() {
    Evaluator<double[]> evaluator = Evaluator.of(beam, Budget.UNLIMITED);

    assertThat(beam.space()).hasToString("Variables[depth]");
    assertThat(beam.region()).hasToString("Region[variables=1, linear constraints=0]");
    assertThat(Noise.normal(0, 0.05).relative())
        .hasToString("Noise[normal(0,0.05) as relative noise]");
    assertThat(Noise.correlated(new double[][] {{1}}).atBounds(Noise.AtBounds.ALLOW))
        .hasToString("Noise[correlated normal as noise, ALLOW]");
    assertThat(Observations.of(List.of("depth", "sag"), new double[] {1, 2}))
        .hasToString("Observations[rows=1, columns=[depth, sag]]");
    assertThat(evaluator.evaluate(new double[] {1}, 0, 1))
        .hasToString("Evaluation[Outcomes[scenarios=2, means=(2), feasible], partial]");
    assertThat(evaluator).hasToString("Evaluator[beam, evaluations=1, simulations=2]");
  }

  @Test
  void printingNeitherDrawsNorSimulatesNorReads() {
    UncertainProblem<double[]> unready =
        UncertainProblem.builder("farm")
            .variable("area", 0, 1)
            .uncertain("rain")
            .maximise("income")
            .build(
                (x, scenario) -> {
                  throw new IllegalStateException("called");
                });

    assertThat(unready)
        .hasToString(
            "UncertainProblem[farm, variables=1, parameters=1, objectives=1, constraints=0, Sampling[sobol=128, seed=1]]");
    assertThat(unready.withScenarios(Scenarios.of(new double[][] {{1}})).toString())
        .endsWith("Scenarios[size=1, parameters=1, equally likely]]");
    assertThat(Observations.read(Path.of("absent.csv"))).hasToString("Observations[absent.csv]");
  }

  @Test
  void largeDataPrintsBriefly() {
    double[][] rows = new double[100_000][2];
    double[] weights = IntStream.rangeClosed(1, rows.length).asDoubleStream().toArray();

    assertThat(
            List.of(
                Outcomes.weighted(rows, weights),
                Scenarios.of(rows, weights),
                Probabilities.of(weights),
                Observations.of(List.of("a", "b"), rows),
                Variables.of(new Variable("x", 0, 1).repeated(100_000))))
        .allSatisfy(value -> assertThat(value.toString()).hasSizeLessThan(500));
  }
}
