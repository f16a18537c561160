package org.robustmo.builtin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Noise;
import org.robustmo.problem.UncertainProblem;

/**
 * The GMM problem of Daulton et al. (2022). Each objective has a low, broad peak and two that are
 * higher but narrow, and that input noise makes unreliable.
 */
final class GaussianMixture {
  static final String NAME = "gmm";

  private record Peak(double x, double y, double width, double height) {
    double at(double[] point) {
      double dx = point[0] - x;
      double dy = point[1] - y;
      return height * StrictMath.exp(-(dx * dx + dy * dy) / (2 * width * width));
    }
  }

  private static final Peak[][] PEAKS = {
    {new Peak(0.2, 0.2, 0.2, 0.5), new Peak(0.8, 0.2, 0.1, 0.7), new Peak(0.5, 0.7, 0.1, 0.7)},
    {new Peak(0.07, 0.2, 0.2, 0.5), new Peak(0.4, 0.8, 0.1, 0.7), new Peak(0.85, 0.1, 0.05, 0.7)},
    {
      new Peak(0.08, 0.21, 0.2, 0.5),
      new Peak(0.45, 0.75, 0.1, 0.7),
      new Peak(0.86, 0.11, 0.07, 0.9)
    },
    {
      new Peak(0.09, 0.19, 0.15, 0.5),
      new Peak(0.44, 0.72, 0.07, 0.7),
      new Peak(0.89, 0.13, 0.09, 0.9)
    }
  };
  private static final double[] IDEAL = {0.75, 0.75, 0.95, 0.95};

  private GaussianMixture() {}

  /** The problem that {@code gmm(OBJECTIVES)} names. Plain {@code gmm} has two. */
  static UncertainProblem<double[]> problem(Term term) {
    int objectives = term.arguments().isEmpty() ? 2 : term.whole(0);
    Check.between("the number of objectives of gmm", objectives, 2, PEAKS.length);
    UncertainProblem.Builder builder =
        UncertainProblem.builder(objectives == 2 ? NAME : Term.print(NAME, objectives))
            .variable("x1", 0, 1)
            .variable("x2", 0, 1)
            .threadSafe()
            .boundedInputs();
    IntStream.rangeClosed(1, objectives).forEach(m -> builder.maximise("f" + m));
    UncertainProblem<double[]> problem = builder.build((x, none) -> heights(x, objectives));
    double[] ideal = Arrays.copyOf(IDEAL, objectives);
    Scale scale = Scale.of(problem.objectives(), new double[objectives], ideal);
    return problem.withNoise(Noise.normal(0, 0.05).atBounds(Noise.AtBounds.ALLOW)).withScale(scale);
  }

  private static double[] heights(double[] point, int objectives) {
    double[] heights = new double[objectives];
    for (int m = 0; m < objectives; m++) {
      for (Peak peak : PEAKS[m]) {
        heights[m] += peak.at(point);
      }
    }
    return heights;
  }
}
