package org.robustmo.problem.internal.adapter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.text.Numbers;

/**
 * The coordinate along which a variable is searched and sampled: the decimal logarithm of its
 * value, the rank of its listed number, or else the value itself. Immutable and thread-safe.
 */
public final class Axis {
  /**
   * A power of ten is seldom exactly the number whose logarithm was taken. Rounded to these digits
   * it is, so a design that is typed or saved stays itself.
   */
  private static final MathContext DIGITS = new MathContext(12);

  private final Range range;
  private final DoubleUnaryOperator coordinate;
  private final DoubleUnaryOperator value;

  private Axis(Range range, DoubleUnaryOperator coordinate, DoubleUnaryOperator value) {
    this.range = range;
    this.coordinate = coordinate;
    this.value = value;
  }

  /**
   * The axis of a variable.
   *
   * @param values those that a design may hold
   * @param listed whether its labels are numbers, and so have an order
   */
  public static Axis of(Range values, boolean logarithmic, boolean listed, List<String> labels) {
    return logarithmic ? logarithmic(values) : listed ? ranked(labels) : plain(values);
  }

  static Axis plain(Range values) {
    return new Axis(values, value -> value, coordinate -> coordinate);
  }

  /** The axis of logarithms, of which an integer takes the part that rounds to it. */
  public static Axis logarithmic(Range values) {
    double margin = values.integer() ? 0.5 : 0;
    Range range =
        Range.real(
            StrictMath.log10(values.min() - margin), StrictMath.log10(values.max() + margin));
    return new Axis(
        range,
        value -> StrictMath.log10(values.clamp(value)),
        coordinate -> {
          double power = values.clamp(StrictMath.pow(10, coordinate));
          return values.integer() ? Math.rint(power) : rounded(power, values);
        });
  }

  /** A bound keeps all its digits. */
  private static double rounded(double power, Range values) {
    if (Double.isNaN(power)) {
      return power;
    }
    for (double bound : new double[] {values.min(), values.max()}) {
      if (Math.abs(power / bound - 1) < 1e-12) {
        return bound;
      }
    }
    return values.clamp(new BigDecimal(power).round(DIGITS).doubleValue());
  }

  /** Each number takes an equal part of the axis, from the least to the greatest. */
  static Axis ranked(List<String> labels) {
    double[] numbers = labels.stream().mapToDouble(Numbers::parseOrNaN).toArray();
    int[] positions = Order.ascending(numbers.length, i -> numbers[i]);
    int[] ranks = Order.ascending(numbers.length, rank -> positions[rank]);
    Range places = Range.real(0, numbers.length - 1.0);
    return new Axis(
        Range.real(-0.5, numbers.length - 0.5),
        position -> ranks[(int) Math.rint(places.clamp(position))],
        rank -> positions[(int) Math.rint(places.clamp(rank))]);
  }

  /** The range of the coordinate. */
  public Range range() {
    return range;
  }

  /** The distance between the ends of that range. */
  public double width() {
    return range.max() - range.min();
  }

  /** The coordinate of a design's value. */
  public double coordinate(double value) {
    return coordinate.applyAsDouble(value);
  }

  /**
   * The design's value at a coordinate. If that is the value itself, it is neither rounded nor
   * brought within the bounds.
   */
  public double value(double coordinate) {
    return value.applyAsDouble(coordinate);
  }

  /**
   * The value at this share of the axis, from 0 to 1. Each value of a plain integer has an equal
   * part, its ends too.
   */
  public double at(double share) {
    double width = width();
    return value(
        range.min()
            + (range.integer() ? Math.min(width, Math.floor(share * (width + 1))) : share * width));
  }

  /** A share {@linkplain #at at} which this value lies. */
  public double share(double value) {
    double above = coordinate(value) - range.min();
    return range.integer() ? (above + 0.5) / (width() + 1) : width() > 0 ? above / width() : 0;
  }
}
