package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.robustmo.experiments.figure.Point;

/**
 * Samples fronts in projections: in evenly spaced directions, and then more finely wherever a
 * straight line between two samples could cut off a corner.
 */
final class AdaptiveSampling {
  /** A share of the fronts' extent, which is about a pixel of a chart. */
  private static final double TOLERANCE = 0.003;

  /**
   * A gap that could hide a corner this large is divided even if the front looks straight there.
   */
  private static final double WIDE_GAP = 0.03;

  private static final int PARTS = 4;
  private static final int MOST_REFINEMENTS = 6;

  /** What was measured at one angle. */
  record Sample<T>(double angle, T value) {}

  private AdaptiveSampling() {}

  /**
   * The samples of each projection, in order of angle.
   *
   * @param steps the even divisions to start with
   * @param measure gives a value for each direction
   * @param lengths gives a value's length for each front
   */
  static <T> List<List<Sample<T>>> of(
      List<Projection> planes,
      int steps,
      Function<FrontDirections, List<T>> measure,
      Function<T, double[]> lengths) {
    List<Double> even = IntStream.rangeClosed(0, steps).mapToObj(i -> (double) i / steps).toList();
    List<List<Double>> wanted = planes.stream().map(unused -> even).toList();
    List<List<Sample<T>>> samples =
        planes.stream().<List<Sample<T>>>map(unused -> new ArrayList<>()).toList();
    for (int round = 0;
        round <= MOST_REFINEMENTS && !wanted.stream().allMatch(List::isEmpty);
        round++) {
      List<double[]> directions = new ArrayList<>();
      for (int p = 0; p < planes.size(); p++) {
        wanted.get(p).stream().map(planes.get(p)::direction).forEach(directions::add);
      }
      var values = measure.apply(new FrontDirections(planes.get(0).scale(), directions)).iterator();
      for (int p = 0; p < planes.size(); p++) {
        for (double angle : wanted.get(p)) {
          samples.get(p).add(new Sample<>(angle, values.next()));
        }
        samples.get(p).sort(Comparator.comparingDouble(Sample::angle));
      }
      wanted = samples.stream().map(each -> finerAngles(each, lengths)).toList();
    }
    return samples;
  }

  private static <T> List<Double> finerAngles(
      List<Sample<T>> samples, Function<T, double[]> lengths) {
    var coarse = new BitSet();
    for (List<Point> front : inUnitSquare(samples, lengths)) {
      for (int i = 0; i + 1 < front.size(); i++) {
        // A front never turns back, so between two samples it stays in the box that they span.
        Point from = front.get(i);
        Point to = front.get(i + 1);
        double hidden = distance(new Point(from.x(), to.y()), from, to);
        if (hidden > WIDE_GAP || (hidden > TOLERANCE && (bends(front, i) || bends(front, i + 1)))) {
          coarse.set(i);
        }
      }
    }
    List<Double> angles = new ArrayList<>();
    for (int i : coarse.stream().toArray()) {
      double from = samples.get(i).angle();
      for (int part = 1; part < PARTS; part++) {
        angles.add(from + (samples.get(i + 1).angle() - from) * part / PARTS);
      }
    }
    return angles;
  }

  /** Each front's points, stretched as a chart of them all would be. */
  private static <T> List<List<Point>> inUnitSquare(
      List<Sample<T>> samples, Function<T, double[]> lengths) {
    List<double[]> byAngle = samples.stream().map(Sample::value).map(lengths).toList();
    double width = extent(byAngle.get(0));
    double height = extent(byAngle.get(byAngle.size() - 1));
    List<List<Point>> fronts = new ArrayList<>();
    for (int front = 0; front < byAngle.get(0).length; front++) {
      List<Point> points = new ArrayList<>();
      for (int i = 0; i < samples.size(); i++) {
        Point point = Projection.gains(samples.get(i).angle(), byAngle.get(i)[front]);
        points.add(new Point(point.x() / width, point.y() / height));
      }
      fronts.add(points);
    }
    return fronts;
  }

  private static double extent(double[] lengths) {
    return Arrays.stream(lengths).filter(length -> length > 0).max().orElse(1);
  }

  private static boolean bends(List<Point> front, int i) {
    return i > 0
        && i + 1 < front.size()
        && distance(front.get(i), front.get(i - 1), front.get(i + 1)) > TOLERANCE / 4;
  }

  /** From a point to the line through two others, or 0 if those coincide. */
  private static double distance(Point point, Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double span = Math.sqrt(dx * dx + dy * dy);
    return span > 0
        ? Math.abs(dx * (point.y() - from.y()) - dy * (point.x() - from.x())) / span
        : 0;
  }
}
