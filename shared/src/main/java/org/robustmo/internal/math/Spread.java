package org.robustmo.internal.math;

/**
 * Area-preserving maps from the unit cube of M − 1 dimensions to preferences over M objectives.
 * Points that are even in the cube stay even, which normalised Gaussians do not achieve.
 */
public final class Spread {
  private Spread() {}

  /**
   * Even points without randomness: equal steps on one axis, and a Kronecker sequence on the rest.
   */
  public static double[][] lattice(int count, int dimensions) {
    // The root of x^d = x + 1 generalises the golden ratio: its powers are the least rational
    // steps.
    double root = 2;
    for (int i = 0; i < 100 && dimensions > 1; i++) {
      root = StrictMath.pow(1 + root, 1.0 / dimensions);
    }
    double[][] points = new double[count][dimensions];
    for (int d = 0; d < dimensions; d++) {
      double step = d == 0 ? 1.0 / count : StrictMath.pow(root, -d);
      for (int k = 0; k < count; k++) {
        double position = 0.5 + (k - (count - 1) / 2.0) * step;
        points[k][d] = position - Math.floor(position);
      }
    }
    return points;
  }

  /**
   * A direction on the positive part of the sphere. There, the squared norms of pairs of
   * coordinates follow a Dirichlet distribution and each pair's angle is uniform, so both have
   * closed forms.
   */
  public static double[] direction(double[] cubePoint) {
    double[] direction = new double[cubePoint.length + 1];
    double remaining = 1;
    int next = 0;
    int m = 0;
    for (; m + 1 < direction.length; m += 2) {
      int later = direction.length - m - 2;
      double kept = later == 0 ? 0 : StrictMath.pow(cubePoint[next++], 2.0 / later);
      double radius = Math.sqrt(remaining * (1 - kept));
      double angle = cubePoint[next++] * Math.PI / 2;
      direction[m] = radius * StrictMath.cos(angle);
      direction[m + 1] = radius * StrictMath.sin(angle);
      remaining *= kept;
    }
    if (m < direction.length) {
      direction[m] = Math.sqrt(remaining);
    }
    return direction;
  }

  /** Weights on the simplex, by breaking a stick. */
  public static double[] weights(double[] cubePoint) {
    double[] weights = new double[cubePoint.length + 1];
    double remaining = 1;
    for (int m = 0; m < cubePoint.length; m++) {
      double kept = StrictMath.pow(cubePoint[m], 1.0 / (cubePoint.length - m));
      weights[m] = remaining * (1 - kept);
      remaining *= kept;
    }
    weights[cubePoint.length] = remaining;
    return weights;
  }
}
