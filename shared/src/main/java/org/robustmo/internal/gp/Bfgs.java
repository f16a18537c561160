package org.robustmo.internal.gp;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.math.Vectors;

/**
 * Minimises a smooth function by BFGS with backtracking. Commons Math has no quasi-Newton method,
 * and its line searches cannot step back from a point where the function is infinite.
 */
final class Bfgs {
  interface Surface {
    /** The function's value, which may be infinite. If it is not, the gradient is filled in. */
    double height(double[] point, double[] gradient);
  }

  /** Where a descent ended. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Minimum(double[] point, double height) {}

  private static final double LONGEST_STEP = 1.5;
  private static final double SHORTEST_STEP = 1e-4;

  private Bfgs() {}

  /**
   * Descends from the start.
   *
   * @param tolerance it ends after two steps in a row that gain less than this
   */
  static Minimum minimise(Surface surface, double[] start, int mostSteps, double tolerance) {
    int size = start.length;
    double[][] inverse = new double[size][size];
    double[] point = start;
    double[] gradient = new double[size];
    double height = surface.height(point, gradient);
    for (int d = 0; d < size; d++) {
      inverse[d][d] = 1 / Math.max(1, longest(gradient));
    }
    for (int i = 0, slow = 0; i < mostSteps && slow < 2; i++) {
      double[] step = new double[size];
      Vectors.addAll(step, inverse, gradient, -1, size);
      MathArrays.scaleInPlace(Math.min(1, LONGEST_STEP / longest(step)), step);
      double[] slopes = new double[size];
      double next = surface.height(MathArrays.ebeAdd(point, step), slopes);
      while (!(next < height + 1e-4 * Vectors.dot(gradient, step))) {
        MathArrays.scaleInPlace(0.3, step);
        if (!(longest(step) > SHORTEST_STEP)) {
          return new Minimum(point, height);
        }
        next = surface.height(MathArrays.ebeAdd(point, step), slopes);
      }
      update(inverse, step, MathArrays.ebeSubtract(slopes, gradient));
      slow = height - next < tolerance ? slow + 1 : 0;
      point = MathArrays.ebeAdd(point, step);
      gradient = slopes;
      height = next;
    }
    return new Minimum(point, height);
  }

  private static double longest(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }

  /**
   * Updates the estimate of the inverse Hessian, after a step that changed the gradient so. An
   * estimate that proves too small is first scaled up (Al-Baali 1998), which saves many steps.
   */
  private static void update(double[][] inverse, double[] step, double[] change) {
    double curvature = Vectors.dot(step, change);
    double[] image = new double[step.length];
    Vectors.addAll(image, inverse, change, 1, step.length);
    double expected = Vectors.dot(image, change);
    if (!(curvature > 0 && expected > 0)) {
      return;
    }
    double growth = Math.max(1, curvature / expected);
    double along = (1 + growth * expected / curvature) / curvature;
    for (int i = 0; i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        double cross = (step[i] * image[j] + image[i] * step[j]) / curvature;
        inverse[i][j] = growth * (inverse[i][j] - cross) + along * step[i] * step[j];
      }
    }
  }
}
