package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.robustmo.BudgetExceededException;
import org.robustmo.scenario.Scenarios;

class EvaluatorTest {
  private static final double[] DESIGN = {2};
  private final AtomicInteger calls = new AtomicInteger();

  /** Its cost is x times the load, its stress is the load, and it fails where it is told to. */
  private UncertainProblem<double[]> problem(IntPredicate failsAtCall) {
    return UncertainProblem.builder("beam")
        .variable("x", 0, 9)
        .uncertain("load")
        .minimise("cost")
        .constraint(Constraint.atMost("stress", 3.5))
        .build(
            (x, s) ->
                new double[] {
                  failsAtCall.test(calls.incrementAndGet()) ? Double.NaN : x[0] * s[0], s[0]
                })
        .withScenarios(Scenarios.of(new double[][] {{1}, {2}, {3}, {4}}, new double[] {1, 2, 3, 4}))
        .withReference(99)
        .withIdeal(0);
  }

  @Test
  void aPartialEvaluationIsChargedItsScenariosAndKeepsTheirWeights() {
    Evaluator<double[]> evaluator = Evaluator.of(problem(call -> false), Budget.UNLIMITED);
    Evaluation<double[]> glance = evaluator.evaluate(DESIGN, 2, 0);

    assertThat(glance.outcomes().column(0)).containsExactly(2, 6);
    assertThat(glance.outcomes().probabilities().get(1))
        .isCloseTo(0.75, org.assertj.core.api.Assertions.within(1e-15));
    assertThat(glance.outcomes().isFeasible()).isTrue();
    assertThat(glance.isComplete()).isFalse();
    assertThat(List.of(evaluator.evaluations(), evaluator.simulations(), (long) calls.get()))
        .containsExactly(1L, 2L, 2L);
  }

  @Test
  void anExtensionSimulatesOnlyWhatIsNewAndJudgesTheConstraintsAgain() {
    Evaluator<double[]> evaluator = Evaluator.of(problem(call -> false), Budget.UNLIMITED);
    Evaluation<double[]> whole =
        evaluator.complete(evaluator.extend(evaluator.evaluate(DESIGN, 2, 0), 0, 1));

    assertThat(whole.outcomes().column(0)).containsExactly(2, 4, 6, 8);
    assertThat(whole.outcomes().isFeasible()).isFalse();
    assertThat(whole.isComplete()).isTrue();
    assertThat(List.of(evaluator.evaluations(), evaluator.simulations(), (long) calls.get()))
        .containsExactly(1L, 4L, 4L);
  }

  @Test
  void aRequestBeyondTheBudgetNeverReachesTheModel() {
    Evaluator<double[]> evaluator = Evaluator.of(problem(call -> false), Budget.ofSimulations(7));
    evaluator.evaluate(DESIGN);

    assertThatThrownBy(() -> evaluator.evaluate(DESIGN))
        .isInstanceOf(BudgetExceededException.class)
        .hasMessageContaining("3 simulations left");

    assertThat(calls).hasValue(4);
    assertThat(evaluator.affordable()).isZero();
  }

  @Test
  void callsThatGoRoundTheEvaluatorAreChargedToo() {
    Evaluator<double[]> evaluator = Evaluator.of(problem(call -> false), Budget.ofSimulations(7));
    @SuppressWarnings("unchecked")
    var counted = (UncertainProblem<double[]>) evaluator.problem();
    counted.simulate(DESIGN);

    assertThat(evaluator.simulations()).isEqualTo(4);
    assertThatThrownBy(() -> counted.simulate(DESIGN)).isInstanceOf(BudgetExceededException.class);
  }

  @Test
  void retriesAreChargedAndAFailedDesignOnlyUpToItsFailure() {
    Evaluator<double[]> evaluator =
        Evaluator.of(
            problem(call -> call == 2 || call > 6).withRetries(1).withFailuresAsInfeasible(),
            Budget.UNLIMITED);

    assertThat(evaluator.evaluate(DESIGN).outcomes().isMissing()).isFalse();
    assertThat(evaluator.simulations()).isEqualTo(5);
    assertThat(evaluator.evaluate(DESIGN).outcomes().isMissing()).isTrue();
    assertThat(evaluator.simulations()).isEqualTo(8).isEqualTo(calls.get());
  }

  @Test
  void retriesNeverPassTheBudget() {
    Evaluator<double[]> evaluator =
        Evaluator.of(problem(call -> true).withRetries(50), Budget.ofSimulations(6));

    assertThatThrownBy(() -> evaluator.evaluate(DESIGN))
        .isInstanceOfSatisfying(
            BudgetExceededException.class, e -> assertThat(e.isAfterRetries()).isTrue());
    assertThat(calls.get()).isLessThanOrEqualTo(6).isEqualTo(evaluator.modelCalls());
  }

  @Test
  void aBatchIsEvaluatedAndExtendedAsIfInTurn() {
    Evaluator<double[]> evaluator = Evaluator.of(problem(call -> false), Budget.ofSimulations(7));
    List<Evaluation<double[]>> glances =
        evaluator.evaluateAll(List.of(DESIGN, new double[] {3}), Runnable::run, 1);

    List<Evaluation<double[]>> extended =
        evaluator.extendAll(
            List.of(evaluator.extend(glances.get(0), 3), glances.get(1)),
            new ForkJoinPool(2),
            3,
            0);

    assertThat(extended.get(0).outputs()).isDeepEqualTo(new double[][] {{2, 4, 8}, {1, 2, 4}});
    assertThat(extended.get(1).outputs()).isDeepEqualTo(new double[][] {{3, 6, 12}, {1, 2, 4}});
    assertThatThrownBy(() -> evaluator.extendAll(extended, Runnable::run, 2))
        .isInstanceOf(BudgetExceededException.class);
    assertThat(List.of(evaluator.evaluations(), evaluator.simulations(), (long) calls.get()))
        .containsExactly(2L, 6L, 6L);
  }

  @Test
  void predictedOutputsAreJudgedWithoutACall() {
    Evaluator<double[]> evaluator = Evaluator.of(problem(call -> false), Budget.UNLIMITED);

    assertThat(evaluator.judge(DESIGN, new double[][] {{5, 6, 7, 8}, {0, 0, 0, 3}}).isFeasible())
        .isTrue();
    assertThat(evaluator.judge(DESIGN, new double[][] {{5, 6, 7, 8}, {0, 0, 0, 4}}).isFeasible())
        .isFalse();
    assertThatThrownBy(() -> evaluator.judge(DESIGN, new double[][] {{5, 6, 7, 8}}))
        .hasMessageContaining("4 values for each of [cost, stress]");
    assertThat(calls).hasValue(0);
  }
}
