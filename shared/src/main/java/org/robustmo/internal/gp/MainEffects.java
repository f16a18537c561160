package org.robustmo.internal.gp;

import java.util.Arrays;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;

/**
 * The part of a posterior mean that is a sum of functions of one input each. Between two
 * observations, a sum of Matérn 5/2 kernels is a quadratic times an exponential from either side.
 * So a value takes a binary search, and no pass over the observations.
 */
final class MainEffects {
  private final double rate;

  /** By input: what the observations below a value add, and what those above it add. */
  private final Side[] below;

  private final Side[] above;

  MainEffects(Matern kernel, double[][] points, double[] weights) {
    int inputs = kernel.hasMainEffects() ? points[0].length : 0;
    double[] scaled = Arrays.stream(weights).map(each -> each * kernel.mainSignal()).toArray();
    rate = Math.sqrt(5) / kernel.mainLength();
    below = new Side[inputs];
    above = new Side[inputs];
    Arrays.setAll(
        below, d -> new Side(Vectors.of(points.length, i -> rate * points[i][d]), scaled));
    Arrays.setAll(
        above, d -> new Side(Vectors.of(points.length, i -> -rate * points[i][d]), scaled));
  }

  /** The sum over some inputs, which start at this one. */
  double at(double[] values, int start) {
    double sum = 0;
    for (int d = 0; d < values.length && below.length > 0; d++) {
      double place = rate * values[d];
      int passed = below[start + d].countUpTo(place);
      sum += below[start + d].at(place, passed);
      sum += above[start + d].at(-place, below[start + d].places.length - passed);
    }
    return sum;
  }

  private static final class Side {
    private final double[] places;

    /** From each place on, the sum is exp(−t) times the quadratic in t with these coefficients. */
    private final double[][] quadratics;

    Side(double[] unsorted, double[] weights) {
      int[] order = Order.ascending(unsorted.length, i -> unsorted[i]);
      places = Vectors.of(order.length, i -> unsorted[order[i]]);
      quadratics = new double[order.length][];
      double[] last = new double[3];
      for (int i = 0; i < order.length; i++) {
        double gap = i == 0 ? 0 : places[i] - places[i - 1];
        double decay = StrictMath.exp(-gap);
        double weight = weights[order[i]];
        last =
            new double[] {
              weight + decay * (last[0] + gap * (last[1] + gap * last[2])),
              weight + decay * (last[1] + 2 * gap * last[2]),
              weight / 3 + decay * last[2]
            };
        quadratics[i] = last;
      }
    }

    /** The number of places that are not beyond this one. */
    int countUpTo(double place) {
      int low = 0;
      for (int high = places.length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (places[middle] <= place) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    /** What the first so many observations add at this place. */
    double at(double place, int count) {
      if (count == 0) {
        return 0;
      }
      double t = place - places[count - 1];
      double[] terms = quadratics[count - 1];
      return StrictMath.exp(-t) * (terms[0] + t * (terms[1] + t * terms[2]));
    }
  }
}
