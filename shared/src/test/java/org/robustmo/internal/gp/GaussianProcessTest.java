package org.robustmo.internal.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GaussianProcessTest {
  private static final double[][] NO_SCENARIO = new double[1][0];

  /** Matérn 5/2 with the variance 2, at a distance in length scales. */
  private static double kernel(double r) {
    return 2 * (1 + Math.sqrt(5) * r + 5 * r * r / 3) * Math.exp(-Math.sqrt(5) * r);
  }

  private static GaussianProcess twoPoints() {
    return new GaussianProcess(
        new double[][] {{0, 0}, {0.3, 0.8}},
        new double[] {-1, 3},
        new Matern(new double[] {0.5, 1}, 2, 0.1),
        10,
        4);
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

    for (GaussianProcess.Prediction prediction :
        List.of(
            twoPoints().in(NO_SCENARIO).apply(new double[] {0.1, 0.5}),
            twoPoints().in(new double[][] {{0.5}, {0.9}}).apply(new double[] {0.1}))) {
      assertThat(prediction.means()[0]).isCloseTo(10 + 4 * mean, within(1e-12));
      assertThat(prediction.deviations()[0]).isCloseTo(4 * Math.sqrt(variance), within(1e-12));
    }
  }

  @Test
  void sampledFunctionsHaveThePosteriorsMeanAndDeviation() {
    double[][] scenarios = {{0.5}, {0}, {3}};
    double[] design = {0.1};
    GaussianProcess.Prediction exact = twoPoints().in(scenarios).apply(design);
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
                  path -> (path[scenario] - exact.means()[scenario]) / exact.deviations()[scenario])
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
        new NegativeLogPosterior(points, random.doubles(points.length, -2, 2).toArray());
    double[] at = random.doubles(inputs + 2, -3, 1).toArray();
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
      assertThat(gradient[i]).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
    }
  }

  @Test
  void itCopesWithRepeatedRowsConstantColumnsAndAnyUnits() {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < 36; i++) {
      double share = i % 12 / 11.0;
      rows.add(new double[] {1e9 + 1e6 * share, 7, 1e-12 * Math.sin(3 * share), 42});
    }
    var model =
        new Surrogate(
            rows,
            List.of(new Surrogate.Input(1e9, 1.001e9, 0), new Surrogate.Input(7, 7, 0)),
            List.of("wave", "constant"),
            Runnable::run);

    List<GaussianProcess.Prediction> predictions =
        model.in(NO_SCENARIO).apply(new double[] {1e9 + 0.4e6, 7});

    assertThat(predictions.get(0).means()[0])
        .isCloseTo(1e-12 * Math.sin(1.2), withinPercentage(0.5));
    assertThat(predictions.get(1).means()[0]).isEqualTo(42);
    assertThat(predictions.get(1).deviations()[0]).isZero();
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
    var process = new GaussianProcess(points, values, kernel, 0, 1);
    double[][] scenarios =
        IntStream.range(0, 128).mapToObj(n -> new double[] {n / 127.0}).toArray(double[][]::new);
    assertThat(NystromBasis.of(kernel, 1, scenarios, 32)).isPresent();

    GaussianProcess.Prediction together = process.in(scenarios).apply(new double[] {0.3});

    for (int n = 0; n < scenarios.length; n++) {
      GaussianProcess.Prediction alone =
          process.in(NO_SCENARIO).apply(new double[] {0.3, scenarios[n][0]});
      // The basis may leave out a deviation of √(0.02 × 0.01).
      assertThat(together.means()[n]).isCloseTo(alone.means()[0], within(0.0142));
      assertThat(together.deviations()[n]).isCloseTo(alone.deviations()[0], within(0.0142));
    }
  }
}
