package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.robustmo.experiments.figure.Point;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.ScenarioEnvelope;
import org.robustmo.value.internal.Tour;

/** The directions in which robust fronts are drawn, and a set's length in each of them. */
final class FrontDirections {
  private final Scale scale;
  private final List<List<Integer>> planes;
  private final int steps;
  private final Supplier<Tour> tour = new Lazy<>(this::tour);

  /**
   * A quarter circle in each plane or, if there are no planes, a triangle in three objectives.
   *
   * @param steps the divisions of each quarter circle, or of each edge
   */
  FrontDirections(Scale scale, List<List<Integer>> planes, int steps) {
    this.scale = scale.withScaling(true);
    this.planes = planes;
    this.steps = steps;
  }

  /** Pairs of objectives, neighbours first. */
  static List<List<Integer>> planes(int objectives, int most) {
    List<List<Integer>> planes = new ArrayList<>();
    for (int gap = 1; gap < objectives; gap++) {
      for (int m = 0; m + gap < objectives && planes.size() < most; m++) {
        planes.add(List.of(m, m + gap));
      }
    }
    return planes;
  }

  List<List<Integer>> planes() {
    return planes;
  }

  int steps() {
    return steps;
  }

  /** The front of the feasible designs. Without any, it lies at the reference. */
  double[] lengths(Robustness robustness, List<Outcomes> designs, Executor executor) {
    List<Gains> feasible = designs.stream().filter(Outcomes::isFeasible).map(scale::gains).toList();
    return feasible.isEmpty()
        ? new double[tour.get().size()]
        : ScenarioEnvelope.valuesUnder(
            robustness, feasible, Scalarisation.length(), tour.get(), executor);
  }

  private Tour tour() {
    return new Tour(preferences().vectors(scale.objectives().size(), Scalarisation.length()));
  }

  /** In the order in which fronts.js and surface.js expect them. */
  Preferences preferences() {
    List<double[]> directions = new ArrayList<>();
    for (int i = 0; i <= steps && planes.isEmpty(); i++) {
      for (int j = 0; i + j <= steps; j++) {
        directions.add(new double[] {i, j, steps - i - j});
      }
    }
    for (List<Integer> plane : planes) {
      for (int i = 0; i <= steps; i++) {
        directions.add(direction(plane, i));
      }
    }
    return Preferences.of(directions.toArray(double[][]::new));
  }

  /** The point so far out in a plane, in the objectives' units. The step need not be whole. */
  Point point(List<Integer> plane, double step, double length) {
    double[] gain = direction(plane, step);
    Arrays.setAll(gain, m -> length * gain[m]);
    double[] point = scale.point(gain);
    return new Point(point[plane.get(0)], point[plane.get(1)]);
  }

  private double[] direction(List<Integer> plane, double step) {
    double[] direction = new double[scale.objectives().size()];
    direction[plane.get(0)] = share(steps - step);
    direction[plane.get(1)] = share(step);
    return direction;
  }

  /**
   * Never quite 0, or a design beyond the reference in that objective would count at the curve's
   * end.
   */
  private double share(double step) {
    return Math.max(1e-12, Math.sin(Math.PI / 2 * step / steps));
  }
}
