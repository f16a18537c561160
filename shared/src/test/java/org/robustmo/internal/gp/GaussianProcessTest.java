package org.robustmo.internal.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.robustmo.internal.math.Vectors;

class GaussianProcessTest {
  private static final double[][] NO_SCENARIO = new double[1][0];

  /** Matérn 5/2 with the variance 2, at a distance in length scales. */
  private static double kernel(double r) {
    return 2 * (1 + Math.sqrt(5) * r + 5 * r * r / 3) * Math.exp(-Math.sqrt(5) * r);
  }

  /** So wide a warp is linear within 10⁻⁷: it takes off the centre, and scales. */
  private static Warp linear(double centre, double unit) {
    return new Warp(centre, 1e4 * unit, 0, 0, 0, 1e-4);
  }

  private static GaussianProcess twoPoints() {
    var fitted = new Hyperparameters(new Matern(new double[] {0.5, 1}, 2, 0.1), linear(10, 4));
    return GaussianProcess.of(new double[][] {{0, 0}, {0.3, 0.8}}, new double[] {6, 22}, fitted);
  }

  private static double[][] points(Random random, int count, int inputs) {
    return Stream.generate(() -> random.doubles(inputs).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  @Test
  void thePosteriorOfTwoObservationsHasItsClosedForm() {
    // The matrix [[a, b], [b, a]] has the eigenvectors (1, 1) and (1, −1), and the mean is 1.
    double a = 2.1;
    double b = kernel(1);
    double first = kernel(Math.hypot(0.2, 0.5));
    double second = kernel(Math.hypot(0.4, 0.3));
    double mean = 1 + 2 * (second - first) / (a - b);
    double variance =
        2
            - Math.pow(first + second, 2) / (2 * (a + b))
            - Math.pow(first - second, 2) / (2 * (a - b));

    // The residuals, ∓2, stray further than the kernel expects, which widens the deviation.
    double surprise = Math.sqrt(4 / (a - b));

    for (Prediction prediction :
        List.of(
            twoPoints().in(NO_SCENARIO).apply(new double[] {0.1, 0.5}),
            twoPoints().in(new double[][] {{0.5}, {0.9}}).apply(new double[] {0.1}))) {
      assertThat(prediction.median(0)).isCloseTo(10 + 4 * mean, within(1e-6));
      assertThat(prediction.deviation(0))
          .isCloseTo(4 * surprise * Math.sqrt(variance), within(1e-6));
    }
  }

  @Test
  void sampledFunctionsHaveThePosteriorsMeanAndDeviation() {
    double[][] scenarios = {{0.5}, {0}, {3}};
    double[] design = {0.1};
    Prediction exact = twoPoints().in(scenarios).apply(design);
    List<double[]> paths =
        IntStream.range(0, 200)
            .boxed()
            .flatMap(
                seed ->
                    Arrays.stream(
                        twoPoints().paths(50, Surrogate.WAVES, seed).in(scenarios).apply(design)))
            .toList();

    for (int n = 0; n < scenarios.length; n++) {
      int scenario = n;
      double[] z =
          paths.stream()
              .mapToDouble(
                  path -> (path[scenario] - exact.median(scenario)) / exact.deviation(scenario))
              .toArray();
      assertThat(Arrays.stream(z).average().orElseThrow()).isCloseTo(0, within(0.04));
      assertThat(Arrays.stream(z).map(each -> each * each).average().orElseThrow())
          .isCloseTo(1, within(0.06));
    }
  }

  @Test
  void aSampledFunctionIsTheSameWhetherItsPointsComeWholeOrInParts() {
    GaussianProcess.Paths paths = twoPoints().paths(3, Surrogate.WAVES, 1);
    double[][] whole = paths.at(new double[][] {{0.1, 0.5}, {0.1, 2}});
    double[][] apart = paths.in(new double[][] {{0.5}, {2}}).apply(new double[] {0.1});
    IntStream.range(0, 3)
        .forEach(s -> assertThat(whole[s]).containsExactly(apart[s], within(1e-4)));
  }

  @Property(seed = "8", tries = 50)
  void theGradientMatchesFiniteDifferences(@ForAll long seed) {
    var random = new Random(seed);
    int inputs = 1 + random.nextInt(4);
    double[][] points =
        Stream.generate(() -> random.doubles(inputs).toArray())
            .limit(2 + random.nextInt(12))
            .toArray(double[][]::new);
    points[0] = points[random.nextInt(2)];
    var objective =
        new NegativeLogPosterior(
            points,
            random.doubles(points.length, -2, 2).toArray(),
            IntStream.range(0, points.length).toArray());
    double[] at = random.doubles(inputs + (random.nextBoolean() ? 4 : 6), -3, 1).toArray();
    double[] gradient = new double[at.length];
    objective.height(at, gradient);

    for (int i = 0; i < at.length; i++) {
      double[] up = at.clone();
      double[] down = at.clone();
      up[i] += 1e-5;
      down[i] -= 1e-5;
      double slope =
          (objective.height(up, new double[at.length])
                  - objective.height(down, new double[at.length]))
              / 2e-5;
      // The slopes by the warp and by the main effects' length are one-sided differences.
      double tolerance = i < inputs + 2 || i == inputs + 5 ? 1e-6 : 1e-2;
      assertThat(gradient[i]).isCloseTo(slope, within(tolerance * (1 + Math.abs(slope))));
    }
  }

  @Test
  void itCopesWithRepeatedRowsConstantColumnsAndAnyUnits() {
    List<Surrogate.Row> rows = new ArrayList<>();
    for (int i = 0; i < 36; i++) {
      double share = i % 12 / 11.0;
      rows.add(
          new Surrogate.Row(
              new double[] {1e9 + 1e6 * share, 7},
              new double[0],
              new double[] {1e-12 * Math.sin(3 * share), 42}));
    }
    List<Inputs.Input> inputs =
        Stream.of(new double[] {1e9, 1.001e9}, new double[] {7, 7})
            .map(range -> Inputs.Input.of(range, List.of()))
            .toList();
    var model =
        Surrogate.fit(
            new Inputs(inputs, null),
            rows,
            List.of("wave", "constant"),
            Warping.IF_BETTER,
            Runnable::run);

    List<Prediction> predictions = model.in(NO_SCENARIO).apply(new double[] {1e9 + 0.4e6, 7});

    assertThat(predictions.get(0).median(0))
        .isCloseTo(1e-12 * Math.sin(1.2), withinPercentage(0.5));
    assertThat(predictions.get(1).median(0)).isEqualTo(42);
    assertThat(predictions.get(1).deviation(0)).isZero();
  }

  @Test
  void aTableIsWarpedOnlyWhereThatPredictsClearlyBetter() {
    var random = new Random(2);
    double[][] points =
        Stream.generate(() -> random.doubles(4).toArray()).limit(50).toArray(double[][]::new);
    double[] level = Arrays.stream(points).mapToDouble(x -> x[0] + x[1] * x[2] - x[3]).toArray();
    double[] skewed = Arrays.stream(level).map(value -> Math.exp(5 * value)).toArray();

    assertThat(Warping.IF_BETTER.fit(points, level).leaveOneOut())
        .isEqualTo(Warping.NEVER.fit(points, level).leaveOneOut());
    assertThat(Warping.IF_BETTER.fit(points, skewed).leaveOneOut())
        .isEqualTo(GaussianProcess.fit(points, skewed).leaveOneOut());
  }

  @Test
  void pointsThatCrowdBeyondThePrecisionOfTheKernelRaiseItsNoise() {
    double[][] points = new double[200][];
    Arrays.setAll(points, i -> new double[] {i / 199.0});
    double[] values = Vectors.of(points.length, i -> 3 * points[i][0]);
    var fitted =
        new Hyperparameters(new Matern(new double[] {50}, 1e6, 1e-14), Warp.of(values, 0, 1e3));

    var process = GaussianProcess.of(points, values, fitted);

    assertThat(process.median(new double[] {0.4})).isCloseTo(1.2, within(1e-3));
  }

  @Test
  void manyObservationsPredictManyScenariosNearlyAsEachAlone() {
    var random = new Random(4);
    double[][] points =
        Stream.generate(() -> random.doubles(2).toArray()).limit(400).toArray(double[][]::new);
    double[] values =
        Arrays.stream(points)
            .mapToDouble(x -> Math.sin(4 * x[0] + 3 * x[1]) + 0.1 * random.nextGaussian())
            .toArray();
    var kernel = new Matern(new double[] {0.5, 0.5}, 1, 0.01);
    var process = GaussianProcess.of(points, values, new Hyperparameters(kernel, linear(0, 1)));
    double[][] scenarios =
        IntStream.range(0, 128).mapToObj(n -> new double[] {n / 127.0}).toArray(double[][]::new);
    assertThat(NystromBasis.of(kernel, 1, scenarios, 32)).isPresent();

    Prediction together = process.in(scenarios).apply(new double[] {0.3});

    for (int n = 0; n < scenarios.length; n++) {
      Prediction alone = process.in(NO_SCENARIO).apply(new double[] {0.3, scenarios[n][0]});
      // The basis may leave out a deviation of √(0.02 × 0.01).
      assertThat(together.median(n)).isCloseTo(alone.median(0), within(0.0142));
      assertThat(together.deviation(n)).isCloseTo(alone.deviation(0), within(0.0142));
    }
  }

  @Property(seed = "3", tries = 20)
  void anExtendedProcessIsTheOneThatHadAllItsRowsAtOnce(@ForAll long seed) {
    var random = new Random(seed);
    double[][] points = points(random, 20, 3);
    double[] values = random.doubles(20).toArray();
    int first = 1 + random.nextInt(19);
    var fitted = new Hyperparameters(new Matern(new double[] {0.4, 1, 2}, 1, 0.01), linear(0, 1));
    double[] design = random.doubles(3).toArray();

    Prediction extended =
        GaussianProcess.of(Arrays.copyOf(points, first), Arrays.copyOf(values, first), fitted)
            .given(Arrays.copyOfRange(points, first, 20), Arrays.copyOfRange(values, first, 20))
            .in(NO_SCENARIO)
            .apply(design);

    Prediction atOnce = GaussianProcess.of(points, values, fitted).in(NO_SCENARIO).apply(design);
    assertThat(extended.median(0)).isCloseTo(atOnce.median(0), within(1e-9));
    assertThat(extended.deviation(0)).isCloseTo(atOnce.deviation(0), within(1e-9));
  }

  @Property(seed = "5", tries = 20)
  void roughPredictionsWithMainEffectsFollowFromTheKernelsDefinition(@ForAll long seed) {
    var random = new Random(seed);
    double[][] points = points(random, 12, 2);
    points[1][0] = points[0][0];
    double[] values = random.doubles(12, -0.1, 0.1).toArray();
    double[] at = {random.nextBoolean() ? points[0][0] : 3 * random.nextDouble() - 1, 0.4};
    ToDoubleBiFunction<double[], double[]> covariance =
        (a, b) ->
            kernel(Math.hypot((a[0] - b[0]) / 0.5, a[1] - b[1]))
                + 0.35
                    * (kernel(Math.abs(a[0] - b[0]) / 0.2) + kernel(Math.abs(a[1] - b[1]) / 0.2));
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(12).scalarMultiply(0.1);
    for (int i = 0; i < 144; i++) {
      matrix.addToEntry(i / 12, i % 12, covariance.applyAsDouble(points[i / 12], points[i % 12]));
    }
    RealMatrix inverse = MatrixUtils.inverse(matrix);
    RealVector byOnes = inverse.operate(new ArrayRealVector(12, 1.0));
    RealVector observed = new ArrayRealVector(values);
    double level = byOnes.dotProduct(observed) / Arrays.stream(byOnes.toArray()).sum();
    RealVector row =
        new ArrayRealVector(
            Arrays.stream(points)
                .mapToDouble(each -> covariance.applyAsDouble(each, at))
                .toArray());
    double mean = level + row.dotProduct(inverse.operate(observed.mapSubtract(level)));
    double variance = covariance.applyAsDouble(at, at) - row.dotProduct(inverse.operate(row));

    var fitted =
        new Hyperparameters(new Matern(new double[] {0.5, 1}, 2, 0.1, 0.2, 0.7), linear(0, 1));
    var predictor = new RoughPredictor(GaussianProcess.of(points, values, fitted), null);

    for (Prediction prediction :
        List.of(
            predictor.at(new double[][][] {{at}}).get(0),
            predictor.in(new double[][] {{at[1]}}).apply(new double[][] {{at[0]}}).get(0))) {
      assertThat(prediction.median(0)).isCloseTo(mean, within(1e-7));
      assertThat(prediction.deviation(0)).isCloseTo(Math.sqrt(variance), within(1e-7));
    }
  }

  @Test
  void anObservationThatIsLeftOutIsPredictedByTheOthers() {
    // With two observations the level is their mean, 1, and each residual predicts the other.
    double share = kernel(1) / 2.1;
    assertThat(twoPoints().leaveOneOut())
        .containsExactly(new double[] {14 + 8 * share, 14 - 8 * share}, within(1e-6));
  }

  @Test
  void aSkewedOutputOfManyInputsIsKnownWellWhereItIsSmall() {
    var random = new Random(2);
    ToDoubleFunction<double[]> truth = x -> Math.exp(3 * x[0] + 2 * x[1] * x[2] - 2 * x[3]);
    double[][] points = points(random, 84, 11);
    var process = GaussianProcess.fit(points, Arrays.stream(points).mapToDouble(truth).toArray());

    for (double[] point : points(random, 200, 11)) {
      double value = truth.applyAsDouble(point);
      if (value > 1 && value < 3) {
        Prediction prediction = process.in(NO_SCENARIO).apply(point);
        assertThat(prediction.median(0)).isCloseTo(value, withinPercentage(25));
        assertThat(prediction.deviation(0)).isLessThan(0.5);
      }
    }
  }
}
