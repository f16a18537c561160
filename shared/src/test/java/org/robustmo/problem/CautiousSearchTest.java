package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.InvalidInputException;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;

/** Margins and confidences, which hold a search back from a constraint's edge. */
class CautiousSearchTest {
  /** The loads are 1 to N, and a design of strength x carries x of them. */
  private static UncertainProblem<double[]> problem(String holds, Scenarios loads) {
    return UncertainProblem.builder("bridge")
        .variable("x", 0, 2000)
        .uncertain("load")
        .minimise("size")
        .constraint(Constraint.atMost("excess", 0).withHolds(Holds.parse(holds)))
        .build((x, s) -> new double[] {x[0], s[0] - x[0]})
        .withScenarios(loads);
  }

  private static double[][] loads(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> new double[] {n}).toArray(double[][]::new);
  }

  private static int leastFeasible(Function<double[], Outcomes> outcomes) {
    return IntStream.iterate(1, x -> x + 1)
        .filter(x -> outcomes.apply(new double[] {x}).isFeasible())
        .findFirst()
        .orElseThrow();
  }

  private static int leastInSearch(UncertainProblem<double[]> problem) {
    return leastFeasible(x -> Evaluator.of(problem, Budget.UNLIMITED).evaluate(x).outcomes());
  }

  /** The counts under a confidence are from exact sums of binomial probabilities. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chance(0.9,confidence(0.95)) | 128 | 122 | 116",
        "joint-chance(0.95,confidence(0.9)) | 128 | 126 | 122",
        "chance(0.99,confidence(0.9)) | 1000 | 995 | 990",
        "chance(0.5,confidence(0.8)) | 20 | 13 | 10",
        "chance(0.95,confidence(0.95)) | 58 | 58 | 56",
        "chance(0.9,confidence(0.1)) | 100 | 90 | 90",
        "chance(0.5,confidence(0.8),margin(2)) | 20 | 15 | 10",
        "worst(margin(3)) | 10 | 13 | 10",
        "mean(margin(1)) | 9 | 6 | 5"
      })
  void aSearchNeedsMoreThanScoringDoes(String holds, int scenarios, int inSearch, int inScoring) {
    UncertainProblem<double[]> problem = problem(holds, Scenarios.of(loads(scenarios)));

    assertThat(Holds.parse(holds)).hasToString(holds);
    assertThat(leastInSearch(problem)).isEqualTo(inSearch);
    assertThat(leastFeasible(problem::simulate)).isEqualTo(inScoring);
  }

  @Test
  void scenariosOfNegligibleWeightAddNoConfidence() {
    double[] weights = IntStream.range(0, 500).mapToDouble(n -> n < 20 ? 1 : 1e-14).toArray();

    assertThat(
            leastInSearch(
                problem("chance(0.5, confidence(0.8))", Scenarios.of(loads(500), weights))))
        .isEqualTo(13);
  }

  @Test
  void fiftyNineScenariosShowNinetyFivePerCentWithThatConfidence() {
    assertThat(Holds.chance(0.95).withConfidence(0.95).scenariosNeeded()).isEqualTo(59);
    assertThat(Holds.worst().withMargin(1).scenariosNeeded()).isOne();
  }

  @Test
  void aMarginOnOneOfAJointChanceLeavesThemJoint() {
    UncertainProblem<double[]> problem =
        problem("joint-chance(0.8, margin(1))", Scenarios.of(loads(10)))
            .withConstraint(Constraint.atLeast("size", 20).withHolds(Holds.jointChance(0.8)));

    assertThat(Arrays.stream(problem.simulate(new double[] {15}).violations()).boxed())
        .allMatch(violation -> violation > 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "worst(confidence(0.9)) | needs a chance below 1",
        "chance(0.9, confidence(1)) | above 0 and below 1",
        "mean(margin(-1)) | 0 or more",
        "chance(0.9, 0.95) | chance(0.95, confidence(0.9))",
        "worst(margin(1), margin(2)) | twice"
      })
  void badTermsAreRefused(String term, String message) {
    assertThatThrownBy(() -> Holds.parse(term))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMarginMustLeaveRoomBetweenTwoLimits() {
    assertThatThrownBy(
            () -> Constraint.between("level", 0, 1).withHolds(Holds.worst().withMargin(0.6)))
        .hasMessageContaining("no room");
  }
}
