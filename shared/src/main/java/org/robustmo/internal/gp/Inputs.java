package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * How a design and a scenario become a point in about the unit cube.
 *
 * @param mixer makes the inputs from a design and a scenario; null if they are the one and then the
 *     other
 */
public record Inputs(List<Input> each, @Nullable BinaryOperator<double[]> mixer) {
  /** Two labels then lie about as far apart as two random points of a unit square. */
  private static final double ONE_HOT = 0.5;

  /**
   * One input. A label becomes one coordinate for each that it could be, so that they have no
   * order.
   *
   * @param share scales a number so that its ends are 0 and 1
   * @param labels how many it has, or 0 for a number
   */
  public record Input(DoubleUnaryOperator share, int labels) {
    /** With these two ends, unless it has labels. If they are equal, it has no effect. */
    public static Input of(double[] range, List<String> labels) {
      double width = range[1] - range[0];
      return new Input(value -> width > 0 ? (value - range[0]) / width : 0, labels.size());
    }
  }

  double[] point(double[] design, double[] scenario) {
    return scaled(
        mixer == null ? MathArrays.concatenate(design, scenario) : mixer.apply(design, scenario),
        0);
  }

  double[][] points(double[] design, double[][] scenarios) {
    return Arrays.stream(scenarios).map(each -> point(design, each)).toArray(double[][]::new);
  }

  /** The first coordinates of a point, if there is no mixer. */
  double[] ofDesign(double[] design) {
    return scaled(design, 0);
  }

  /** The other coordinates, for each scenario. */
  double[][] ofScenarios(double[][] scenarios) {
    return Arrays.stream(scenarios)
        .map(row -> scaled(row, each.size() - row.length))
        .toArray(double[][]::new);
  }

  /** The coordinates of some inputs, which start at this one. */
  private double[] scaled(double[] values, int start) {
    int size = 0;
    for (int d = 0; d < values.length; d++) {
      size += Math.max(1, each.get(start + d).labels());
    }
    double[] result = new double[size];
    for (int d = 0, place = 0; d < values.length; d++) {
      Input input = each.get(start + d);
      if (input.labels() > 0) {
        result[place + (int) values[d]] = ONE_HOT;
      } else {
        result[place] = input.share().applyAsDouble(values[d]);
      }
      place += Math.max(1, input.labels());
    }
    return result;
  }
}
