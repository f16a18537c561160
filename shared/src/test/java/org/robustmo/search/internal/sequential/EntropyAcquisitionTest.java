package org.robustmo.search.internal.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.internal.gp.Prediction;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.problem.UncertainProblem;

/** Each acquisition against a plain Monte Carlo estimate of its formula, by rejection. */
class EntropyAcquisitionTest {
  private static final int DRAWS = 400_000;
  private static final double[][] NO_SCENARIO = new double[1][0];
  private static final UncertainProblem<double[]> PROBLEM =
      UncertainProblem.builder("pair")
          .variable("x", 0, 1)
          .maximise("a")
          .minimise("b")
          .build((x, none) -> new double[2]);
  private static final List<double[]> ROWS =
      List.of(
          new double[] {0, 1, 20},
          new double[] {0.1, 1.6, 26},
          new double[] {0.5, 2, 45},
          new double[] {1, 3, 60});
  private static final FittedSurrogate FITTED =
      FittedSurrogate.of(
          ROWS,
          PROBLEM,
          new ScenarioSampler(PROBLEM),
          SequentialSettings.of(Kind.PFES, 2),
          Runnable::run);
  private static final List<SampledFront> FRONTS =
      List.of(
          new SampledFront(
              List.of(new double[] {0.05}, new double[] {0.6}, new double[] {0.95}),
              List.of(new double[] {1.4, 21}, new double[] {2.3, 42}, new double[] {3.1, 57})),
          new SampledFront(
              List.of(new double[] {0.2}, new double[] {0.9}),
              List.of(new double[] {2, 28}, new double[] {2.9, 50})));

  /** The draws that the front dominates, in standard deviations from the means. */
  private static List<double[]> confined(List<Prediction> belief, SampledFront front) {
    var random = new Random(1);
    return Stream.generate(() -> new double[] {random.nextGaussian(), random.nextGaussian()})
        .limit(DRAWS)
        .filter(
            z ->
                front.values().stream()
                    .map(FITTED.model()::warped)
                    .anyMatch(
                        point ->
                            belief.get(0).warpedMean(0) + z[0] * belief.get(0).warpedDeviation(0)
                                    <= point[0]
                                && belief.get(1).warpedMean(0)
                                        + z[1] * belief.get(1).warpedDeviation(0)
                                    >= point[1]))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.75})
  void pfesIsTheEntropyThatAFrontTakesAway(double x) {
    List<Prediction> belief = FITTED.model().in(NO_SCENARIO).apply(new double[] {x});
    double expected =
        FRONTS.stream()
            .mapToDouble(
                front -> {
                  List<double[]> kept = confined(belief, front);
                  double share = (double) kept.size() / DRAWS;
                  double after =
                      kept.stream()
                          .mapToDouble(
                              z ->
                                  -Math.log(
                                      Math.exp(-(z[0] * z[0] + z[1] * z[1]) / 2)
                                          / (2 * Math.PI)
                                          / share))
                          .average()
                          .orElseThrow();
                  return Math.log(2 * Math.PI * Math.E) - after;
                })
            .average()
            .orElseThrow();

    assertThat(expected).isGreaterThan(0.2);
    assertThat(EntropyAcquisition.pfes(FITTED, FRONTS).applyAsDouble(new double[] {x}))
        .isCloseTo(expected, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.75})
  void jesIsTheEntropyThatAFrontTakesFromTheNormalOfTheSameCovariance(double x) {
    double[] noise = FITTED.model().warpedNoise();
    List<Prediction> now = FITTED.model().in(NO_SCENARIO).apply(new double[] {x});
    double before =
        IntStream.range(0, 2)
            .mapToDouble(m -> Math.log(Math.hypot(now.get(m).warpedDeviation(0), noise[m])))
            .sum();
    var random = new Random(2);
    double after =
        FRONTS.stream()
            .mapToDouble(
                front -> {
                  List<Prediction> belief =
                      FITTED.model().given(rows(front)).in(NO_SCENARIO).apply(new double[] {x});
                  double[][] observed =
                      confined(belief, front).stream()
                          .map(
                              z ->
                                  IntStream.range(0, 2)
                                      .mapToDouble(
                                          m ->
                                              z[m] * belief.get(m).warpedDeviation(0)
                                                  + noise[m] * random.nextGaussian())
                                      .toArray())
                          .toArray(double[][]::new);
                  return Math.log(
                          new LUDecomposition(
                                  new org.apache.commons.math3.stat.correlation.Covariance(observed)
                                      .getCovarianceMatrix())
                              .getDeterminant())
                      / 2;
                })
            .average()
            .orElseThrow();

    assertThat(before - after).isGreaterThan(0.2);
    assertThat(EntropyAcquisition.jesLowerBound(FITTED, FRONTS).applyAsDouble(new double[] {x}))
        .isCloseTo(before - after, within(0.01));
  }

  @Test
  void observingAFrontIsTheSameAsHavingHadItInTheTable() {
    SampledFront front = FRONTS.get(1);
    double[] design = front.designs().get(0);
    Prediction before = FITTED.model().in(NO_SCENARIO).apply(design).get(0);
    Prediction after =
        FITTED
            .model()
            .given(List.of(new Surrogate.Row(design, new double[0], front.values().get(0))))
            .in(NO_SCENARIO)
            .apply(design)
            .get(0);
    double noise = FITTED.model().warpedNoise()[0];

    assertThat(after.warpedDeviation(0))
        .isCloseTo(
            before.warpedDeviation(0) * noise / Math.hypot(before.warpedDeviation(0), noise),
            within(1e-9));
    assertThat(after.median(0))
        .isStrictlyBetween(Math.min(before.median(0), 2), Math.max(before.median(0), 2));
  }

  @Test
  @Tag("slow")
  void theRegionHasItsProbabilityInFourObjectivesAndFarInTheTail() {
    var random = new Random(3);
    List<double[]> points =
        Stream.generate(() -> random.doubles(4, -0.5, 1.5).toArray()).limit(10).toList();
    long inside =
        Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(4).toArray())
            .limit(DRAWS)
            .filter(
                z ->
                    points.stream()
                        .anyMatch(point -> IntStream.range(0, 4).allMatch(m -> z[m] <= point[m])))
            .count();
    assertThat(
            Math.exp(
                new DominatedRegion(points)
                    .moments(new double[4], new double[] {1, 1, 1, 1})
                    .logProbability()))
        .isCloseTo((double) inside / DRAWS, within(0.003));

    // Beyond t, the tail is about φ(t) / t, and its mean about t + 1 / t.
    DominatedRegion.Moments far =
        new DominatedRegion(List.of(new double[] {-100})).moments(new double[1], new double[] {1});
    assertThat(far.logProbability())
        .isCloseTo(-5000 - Math.log(100 * Math.sqrt(2 * Math.PI)), within(2e-4));
    assertThat(far.means()[0]).isCloseTo(-100.01, within(1e-5));
  }

  private static List<Surrogate.Row> rows(SampledFront front) {
    return IntStream.range(0, front.designs().size())
        .mapToObj(
            i -> new Surrogate.Row(front.designs().get(i), new double[0], front.values().get(i)))
        .toList();
  }
}
