package org.robustmo.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Robustness;

/** Each design costs what its true satisficing is, so the cheapest to pass is the luckiest. */
class VerificationTest {
  private static final int TRIALS = 200;
  private static final Scale SCALE =
      Scale.of(
          List.of(Objective.minimise("cost"), Objective.minimise("load")),
          new double[] {2, 2},
          new double[] {0, -1});

  private static Outcomes design(double truth, int scenarios, IntToDoubleFunction load) {
    double[] costs = new double[scenarios];
    Arrays.fill(costs, truth);
    return Outcomes.ofColumns(
        new double[][] {costs, IntStream.range(0, scenarios).mapToDouble(load).toArray()},
        Probabilities.equal(scenarios));
  }

  private static Verification verify(List<Outcomes> designs, double atLeast, ScenarioBasis basis) {
    return Candidates.of(SCALE, designs)
        .withBasis(basis)
        .verify(
            new Requirement(Condition.parseAll("load<=0"), atLeast, "cost"),
            Robustness.rts(Risk.mean()));
  }

  /** Counts over the trials. */
  private static final class Tally {
    private int recommended;
    private int unsound;
    private int missed;
    private double cost;

    void add(List<Outcomes> designs, double atLeast, ScenarioBasis basis) {
      Verification verification = verify(designs, atLeast, basis);
      for (int chosen : verification.recommended().stream().toArray()) {
        double truth = designs.get(chosen).get(0, 0);
        Interval interval = verification.satisficing(chosen);
        recommended++;
        unsound += truth < atLeast ? 1 : 0;
        missed += truth < interval.low() || truth > interval.high() ? 1 : 0;
        cost += truth;
      }
    }
  }

  /** A share of each design's scenarios is common to all, and the rest are its own. */
  private static Tally sampled(int count, double common, IntToDoubleFunction truth) {
    var random = new SplittableRandom(1);
    var tally = new Tally();
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] shared = random.doubles(256).toArray();
      List<Outcomes> designs =
          IntStream.range(0, count)
              .mapToDouble(truth)
              .mapToObj(
                  p ->
                      design(
                          p,
                          256,
                          n ->
                              (random.nextDouble() < common ? shared[n] : random.nextDouble()) - p))
              .toList();
      tally.add(designs, 0.9, ScenarioBasis.freshSample());
    }
    return tally;
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"0", "0.8", "1"})
  void amongHundredsOfDesignsTheRecommendationIsSoundAndNotTheDearest(double common) {
    Tally tally = sampled(200, common, i -> 0.8 + 0.001 * (i + 0.5));

    assertThat(tally.recommended).isEqualTo(TRIALS);
    assertThat(tally.unsound).isLessThanOrEqualTo(TRIALS / 20);
    assertThat(tally.missed).isLessThanOrEqualTo(TRIALS / 20);
    assertThat(tally.cost / TRIALS).isLessThan(0.96);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1", "4", "100"})
  void ifEveryDesignJustMissesOneIsSeldomRecommended(int count) {
    // Two standard errors of so many trials are 6.
    assertThat(sampled(count, 0, i -> 0.8999).recommended).isLessThanOrEqualTo(TRIALS / 20 + 6);
  }

  /**
   * Each of ten stocks must cover its own uniform demand. A search sets them to the largest demands
   * of the sample, and gives up one scenario after another.
   */
  @Tag("slow")
  @Test
  void designsThatWereFittedToTheScenariosNeedAWiderMargin() {
    var random = new SplittableRandom(2);
    var asFresh = new Tally();
    var asSearched = new Tally();
    for (int trial = 0; trial < TRIALS; trial++) {
      double[][] demands = new double[128][];
      Arrays.setAll(demands, n -> random.doubles(10).toArray());
      List<double[]> kept = new ArrayList<>(List.of(demands));
      List<Outcomes> designs = new ArrayList<>();
      for (int k = 0; k < 4; k++) {
        double[] stocks = new double[10];
        Arrays.setAll(stocks, d -> kept.stream().mapToDouble(row -> row[d]).max().orElseThrow());
        designs.add(
            design(
                Arrays.stream(stocks).reduce(1, (a, b) -> a * b),
                128,
                n ->
                    IntStream.range(0, 10)
                        .mapToDouble(d -> demands[n][d] - stocks[d])
                        .max()
                        .orElseThrow()));
        int cut = k;
        kept.removeIf(row -> row[cut] == stocks[cut]);
      }
      asFresh.add(designs, 0.9, ScenarioBasis.freshSample());
      asSearched.add(designs, 0.85, new ScenarioBasis(true, 10));
    }

    assertThat(asFresh.unsound).isGreaterThan(TRIALS / 5);
    assertThat(asSearched.recommended).isEqualTo(TRIALS);
    assertThat(asSearched.unsound).isLessThanOrEqualTo(TRIALS / 20);
    assertThat(asSearched.missed).isLessThanOrEqualTo(TRIALS / 20);
  }

  /** The least n with pⁿ ≤ 0.05. */
  @ParameterizedTest
  @CsvSource({"0.9, 29", "0.99, 299", "0.999, 2995"})
  void aDesignThatNeverFailsNeedsEnoughScenarios(double atLeast, int needed) {
    ScenarioBasis sample = ScenarioBasis.freshSample();

    assertThat(verify(List.of(design(1, needed, n -> -1)), atLeast, sample).recommended())
        .hasValue(0);
    assertThat(verify(List.of(design(1, needed - 1, n -> -1)), atLeast, sample).recommended())
        .isEmpty();
    assertThat(new Requirement(List.of(), atLeast, "cost").scenariosNeeded(Probabilities.equal(2)))
        .hasValue(needed);
  }

  @Test
  void inAllTheCasesTheShareIsExact() {
    List<Outcomes> designs =
        List.of(
            design(1, 10, n -> n - 9), design(0.9, 10, n -> n - 8), design(0.8, 10, n -> n - 7));

    assertThat(verify(designs, 0.9, ScenarioBasis.allCases()).recommended()).hasValue(1);
    assertThat(verify(designs, 0.9, ScenarioBasis.allCases()).satisficing(1).hasEnds()).isFalse();
    assertThat(verify(designs, 0.9, ScenarioBasis.freshSample()).recommended()).isEmpty();
    assertThat(verify(designs, 0.9, ScenarioBasis.freshSample()).nearest()).hasValue(0);
  }

  @Test
  void ifNoDesignIsFeasibleTheNearestBreaksItsConstraintsLeast() {
    Outcomes failing = design(0, 10, n -> 1);
    Verification verification =
        verify(
            List.of(
                failing.withViolations(3),
                failing.withViolations(0.5),
                Outcomes.missing(2, Probabilities.equal(10))),
            0.9,
            ScenarioBasis.allCases());

    assertThat(verification.recommended()).isEmpty();
    assertThat(verification.nearest()).hasValue(1);
  }
}
