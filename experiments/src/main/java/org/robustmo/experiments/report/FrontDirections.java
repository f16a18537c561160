package org.robustmo.experiments.report;

import static org.robustmo.value.internal.Envelope.NO_DESIGN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Envelope;
import org.robustmo.value.internal.Tour;

/** Some directions from the reference, and how far a set's robust front reaches in each. */
final class FrontDirections {
  /**
   * A front's length in one direction.
   *
   * @param design the position of the design that gives it, or {@link Envelope#NO_DESIGN} if no
   *     single one does
   */
  record Reach(double length, int design) {}

  private final Scale scale;
  private final Tour tour;

  FrontDirections(Scale scale, List<double[]> directions) {
    this.scale = scale.withScaling(true);
    Preferences listed = Preferences.of(directions.toArray(double[][]::new));
    this.tour = new Tour(listed.vectors(scale.objectives().size(), Scalarisation.length()));
  }

  /** A triangle in three objectives, in the order in which surface.js expects it. */
  static FrontDirections mesh(Scale scale, int divisions) {
    List<double[]> directions = new ArrayList<>();
    for (int i = 0; i <= divisions; i++) {
      for (int j = 0; i + j <= divisions; j++) {
        directions.add(new double[] {i, j, divisions - i - j});
      }
    }
    return new FrontDirections(scale, directions);
  }

  int size() {
    return tour.size();
  }

  /** The front of the feasible designs. Without any, it lies at the reference. */
  List<Reach> reaches(Robustness robustness, List<Outcomes> designs, Executor executor) {
    int[] feasible =
        IntStream.range(0, designs.size()).filter(i -> designs.get(i).isFeasible()).toArray();
    if (feasible.length == 0) {
      return Collections.nCopies(size(), new Reach(0, NO_DESIGN));
    }
    List<Gains> gains = Arrays.stream(feasible).mapToObj(designs::get).map(scale::gains).toList();
    Envelope envelope = Envelope.of(robustness, gains, Scalarisation.length(), tour, executor);
    List<Reach> reaches = new ArrayList<>();
    for (double length : envelope.values()) {
      int winner = length > 0 ? envelope.winner(reaches.size()) : NO_DESIGN;
      reaches.add(new Reach(length, winner == NO_DESIGN ? winner : feasible[winner]));
    }
    return reaches;
  }
}
