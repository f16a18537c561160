package org.robustmo.experiments.report;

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
import org.robustmo.value.internal.RobustValues;
import org.robustmo.value.internal.ScenarioEnvelope;
import org.robustmo.value.internal.Tour;

/** Some directions from the reference, and how far a set's robust front reaches in each. */
final class FrontDirections {
  static final int NO_DESIGN = -1;

  /**
   * A front's length in one direction.
   *
   * @param design the position of the design that gives it, or {@link #NO_DESIGN} if no single one
   *     does
   */
  record Reach(double length, int design) {}

  private final Scale scale;
  private final Tour tour;

  FrontDirections(Scale scale, List<double[]> directions) {
    this.scale = scale.withScaling(true);
    this.tour =
        new Tour(
            Preferences.of(directions.toArray(double[][]::new))
                .vectors(scale.objectives().size(), Scalarisation.length()));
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
    if (robustness.valuesSets() && gains.size() > 1) {
      return Arrays.stream(
              ScenarioEnvelope.valuesUnder(
                  robustness, gains, Scalarisation.length(), tour, executor))
          .mapToObj(length -> new Reach(length, NO_DESIGN))
          .toList();
    }
    Envelope envelope =
        Envelope.of(
            RobustValues.of(robustness, gains, Scalarisation.length(), executor), tour, executor);
    double[] lengths = envelope.values();
    return IntStream.range(0, lengths.length)
        .mapToObj(
            k -> new Reach(lengths[k], lengths[k] > 0 ? feasible[envelope.winner(k)] : NO_DESIGN))
        .toList();
  }
}
