package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

class PenaltyTest {
  private static final double[] DESIGN = {2};
  private final AtomicInteger calls = new AtomicInteger();

  /** The load is 1 to 10, and the model fails at 3 and at 10. */
  private UncertainProblem<double[]> problem(Holds holds) {
    return UncertainProblem.builder("beam")
        .variable("x", 1, 2)
        .uncertain("load", Distribution.uniform(1, 10))
        .minimise("cost")
        .maximise("load carried")
        .constraint(Constraint.atMost("stress", 0).withHolds(holds))
        .threadSafe()
        .build(
            (x, s) -> {
              calls.incrementAndGet();
              long load = Math.round(s[0]);
              return new double[] {load == 3 || load == 10 ? Double.NaN : x[0] * load, load, -1};
            })
        .withScenarios(Sampling.grid(10))
        .withFailuresPenalised();
  }

  private UncertainProblem<double[]> scaled(Holds holds) {
    return problem(holds).withReference(99, -5).withIdeal(0, 10);
  }

  @Test
  void aFailedScenarioIsWorseThanAnyOtherOnAnyThreadsAndIsChargedOnce() {
    for (UncertainProblem<double[]> problem :
        List.of(scaled(Holds.worst()), scaled(Holds.worst()).withExecutor(new ForkJoinPool(2)))) {
      Evaluator<double[]> evaluator = Evaluator.of(problem, Budget.ofSimulations(10));

      Outcomes outcomes = simulate(evaluator.problem(), "2", problem.scenarios());
      assertThat(outcomes.column(0)).containsExactly(2, 4, 1e100, 8, 10, 12, 14, 16, 18, 1e100);
      assertThat(outcomes.column(1)).containsExactly(1, 2, -1e100, 4, 5, 6, 7, 8, 9, -1e100);
      assertThat(outcomes.penalised().stream()).containsExactly(2, 9);
      assertThat(outcomes.failures()).hasSize(2);
      assertThat(evaluator.simulations()).isEqualTo(calls.getAndSet(0)).isEqualTo(10);
    }
  }

  @Test
  void retriesComeFirst() {
    assertThat(scaled(Holds.worst()).withRetries(2).simulate(DESIGN).failures()).hasSize(6);
    assertThat(calls).hasValue(14);
  }

  @ParameterizedTest
  @CsvSource({"0.8, true", "0.9, false"})
  void itBreaksEachConstraintThereEvenOneThatTheReferenceWouldMeet(
      double chance, boolean feasible) {
    Holds holds = Holds.chance(chance);
    UncertainProblem<double[]> onObjective =
        scaled(Holds.chance(0.1)).withConstraint(Constraint.atMost("cost", 1000).withHolds(holds));
    Evaluator<double[]> evaluator = Evaluator.of(onObjective, Budget.UNLIMITED);

    assertThat(scaled(holds).simulate(DESIGN).isFeasible()).isEqualTo(feasible);
    assertThat(evaluator.complete(evaluator.evaluate(DESIGN, 9, 4)).outcomes().isFeasible())
        .isEqualTo(feasible);
  }

  @Test
  void thePilotSampleSeesOnlyTheScenariosThatWorked() {
    UncertainProblem<double[]> problem = problem(Holds.chance(0.5));

    // The load carried runs from 1 to 9, and a full sample's reference is a tenth of that
    // beyond. A small one adds a fifth of it.
    assertThat(problem.withFullPilot().withFailuresAtReference().simulate(DESIGN).get(2, 1))
        .isCloseTo(0.2, within(1e-12));
    assertThat(problem.withFailuresAtReference().simulate(DESIGN).get(2, 1))
        .isCloseTo(0.2 - 1.6, within(1e-12));
    assertThat(problem.scale().ideal()[1]).isEqualTo(9);
  }

  @Test
  void aSearchUnderStrSeesItAtTheReferenceOrAtTheDesignsOwnWorst() {
    Outcomes seen =
        Evaluator.of(
                problem(Holds.worst()).withReference(10, -5).withIdeal(0, 10), Budget.UNLIMITED)
            .evaluate(DESIGN)
            .outcomes();
    assertThat(new double[] {seen.get(2, 0), seen.get(2, 1)}).containsExactly(18, -5);
  }

  @Test
  void itCannotImproveAMean() {
    UncertainProblem<double[]> onMean =
        scaled(Holds.chance(0.1))
            .withConstraint(Constraint.atMost("cost", 1000).withHolds(Holds.mean()));
    assertThat(onMean.simulate(DESIGN).isFeasible()).isFalse();
    assertThat(onMean.withFailuresSkipped().simulate(DESIGN).isFeasible()).isTrue();
  }

  @Test
  void aSkippedScenarioIsLeftOutOfRisksAndChances() {
    Outcomes outcomes = scaled(Holds.worst()).withFailuresSkipped().simulate(DESIGN);
    assertThat(outcomes.column(0)).containsExactly(2, 4, 8, 10, 12, 14, 16, 18);
    assertThat(outcomes.probabilities().get(0)).isEqualTo(0.125);
    assertThat(outcomes.isFeasible()).as("two of ten are just a fifth").isTrue();
  }

  @Test
  void aDesignThatSkipsMoreThanAFifthIsInfeasible() {
    UncertainProblem<double[]> problem = scaled(Holds.worst()).withFailuresSkipped();
    assertThat(
            problem
                .simulate(DESIGN, problem.scenarios().subset(1, 2, 3, 4, 5, 6, 7, 8, 9))
                .isFeasible())
        .isFalse();
    assertThat(problem.simulate(DESIGN, problem.scenarios().only(2)).isMissing()).isTrue();
  }

  @Test
  void anEvaluationThatStartsInAFailedScenarioEndsAsAWholeOneDoes() {
    Evaluator<double[]> evaluator =
        Evaluator.of(scaled(Holds.worst()).withFailuresSkipped(), Budget.UNLIMITED);
    Outcomes outcomes = evaluator.complete(evaluator.evaluate(DESIGN, 2)).outcomes();
    assertThat(outcomes.column(0)).containsExactly(2, 4, 8, 10, 12, 14, 16, 18);
    assertThat(outcomes.isFeasible()).isTrue();
  }

  @Test
  void anEstimateKnowsTheScenariosThatFailed() {
    Evaluator<double[]> evaluator = Evaluator.of(scaled(Holds.worst()), Budget.UNLIMITED);
    double[][] predicted = {new double[10], new double[10], new double[10]};
    Outcomes outcomes = evaluator.estimate(evaluator.evaluate(DESIGN, 4, 9), predicted);
    assertThat(outcomes.penalised().stream()).containsExactly(9);
    assertThat(outcomes.isFeasible()).isFalse();
  }

  private static <D> Outcomes simulate(UncertainProblem<D> problem, String x, Scenarios scenarios) {
    return problem.simulate(problem.space().parse(List.of(x)), scenarios);
  }
}
