package org.robustmo.internal.gp;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Minimises a smooth function by BFGS with backtracking. Commons Math has no quasi-Newton method,
 * and its line searches cannot step back from a point where the function is infinite.
 */
final class Bfgs {
  interface Surface {
    /** The function's value, which may be infinite. If it is not, the gradient is filled in. */
    double height(double[] point, double[] gradient);
  }

  private static final int MOST_STEPS = 200;
  private static final double LONGEST_STEP = 2;
  private static final double FLAT = 1e-5;

  private Bfgs() {}

  static double[] minimise(Surface surface, double[] start) {
    RealVector point = new ArrayRealVector(start);
    RealMatrix inverse = MatrixUtils.createRealIdentityMatrix(start.length);
    double[] slopes = new double[start.length];
    double height = surface.height(start, slopes);
    RealVector gradient = new ArrayRealVector(slopes);
    for (int i = 0; i < MOST_STEPS && gradient.getLInfNorm() > FLAT; i++) {
      RealVector step = inverse.operate(gradient).mapMultiply(-1);
      step.mapMultiplyToSelf(Math.min(1, LONGEST_STEP / step.getLInfNorm()));
      double next = surface.height(point.add(step).toArray(), slopes);
      while (!(next < height + 1e-4 * gradient.dotProduct(step))) {
        if (!(step.mapMultiplyToSelf(0.3).getLInfNorm() > FLAT)) {
          return point.toArray();
        }
        next = surface.height(point.add(step).toArray(), slopes);
      }
      inverse = updated(inverse, step, new ArrayRealVector(slopes).subtract(gradient));
      point = point.add(step);
      gradient = new ArrayRealVector(slopes);
      height = next;
    }
    return point.toArray();
  }

  /** The estimate of the inverse Hessian, after a step that changed the gradient so. */
  private static RealMatrix updated(RealMatrix inverse, RealVector step, RealVector change) {
    double curvature = step.dotProduct(change);
    if (!(curvature > 0)) {
      return inverse;
    }
    RealVector scaled = step.mapDivide(curvature);
    RealMatrix left =
        MatrixUtils.createRealIdentityMatrix(step.getDimension())
            .subtract(scaled.outerProduct(change));
    return left.multiply(inverse).multiply(left.transpose()).add(scaled.outerProduct(step));
  }
}
