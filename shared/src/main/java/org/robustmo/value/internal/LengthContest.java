package org.robustmo.value.internal;

import java.util.Arrays;
import java.util.List;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.RobustValue;

/**
 * Lengths and their bounds. With u = 1/λ and gains clamped at 0, a design's length L(u) obeys:
 *
 * <ul>
 *   <li>for a coherent risk, L(u) ≤ min u<sub>m</sub> ρ[z<sub>m</sub>], and L(u) ≤ max
 *       u<sub>m</sub> y<sub>m</sub> for any known point y of its front;
 *   <li>for a concave risk, L(u) ≤ Σ a<sub>m</sub> u<sub>m</sub>, where a<sub>m</sub> sums
 *       q<sub>n</sub> z<sub>nm</sub> over the scenarios that objective m limited in any earlier
 *       evaluation, and q was the worst-case distribution there.
 * </ul>
 */
final class LengthContest implements Contest {
  private static final double SLACK = 1 + 1e-9;

  /** What all threads share about one design. */
  static final class Entrant {
    private final double[][] clamped;
    private final Probabilities probabilities;
    private final Risk risk;
    private final double[] caps;

    Entrant(RobustValue value) {
      Gains points = value.points();
      probabilities = points.probabilities();
      risk = value.risk();
      clamped = new double[points.objectiveCount()][];
      caps = new double[clamped.length];
      for (int m = 0; m < clamped.length; m++) {
        double[] column = points.column(m);
        Arrays.setAll(column, n -> Math.max(column[n], 0));
        clamped[m] = column;
        caps[m] = risk.value(column, probabilities);
      }
    }
  }

  private final List<Entrant> entrants;
  private final int objectives;
  private final boolean coherent;
  private final boolean concave;

  /** Per design, the objective-wise risks. Flat arrays keep the scan over designs in the cache. */
  private final double[] caps;

  /** Per design, the plane or the front point from its last evaluation; NaN before the first. */
  private final double[] learnt;

  private final double[] reciprocal;
  private boolean bounded;
  private double[] lengths = new double[0];
  private double[] worstCase = new double[0];

  LengthContest(List<Entrant> entrants) {
    this.entrants = entrants;
    objectives = entrants.get(0).clamped.length;
    coherent = entrants.stream().allMatch(entrant -> entrant.risk instanceof Risk.Coherent);
    concave = entrants.stream().allMatch(entrant -> entrant.risk instanceof Risk.Concave);
    caps = entrants.stream().flatMapToDouble(entrant -> Arrays.stream(entrant.caps)).toArray();
    learnt = new double[caps.length];
    Arrays.fill(learnt, Double.NaN);
    reciprocal = new double[objectives];
  }

  @Override
  public void moveTo(Tour tour, int step) {
    bounded = coherent;
    for (int m = 0; m < objectives; m++) {
      reciprocal[m] = tour.reciprocals()[step * objectives + m];
      // A zero component takes its objective out of the minimum, and the bounds assume it is in.
      bounded &= Double.isFinite(reciprocal[m]);
    }
  }

  @Override
  public double bound(int design) {
    if (!bounded) {
      return Double.POSITIVE_INFINITY;
    }
    int offset = design * objectives;
    double fromLast = 0;
    double fromCaps = Double.POSITIVE_INFINITY;
    for (int m = 0; m < objectives; m++) {
      double term = learnt[offset + m] * reciprocal[m];
      fromLast = concave ? fromLast + term : Math.max(fromLast, term);
      fromCaps = Math.min(fromCaps, caps[offset + m] * reciprocal[m]);
    }
    return SLACK * (fromLast < fromCaps ? fromLast : fromCaps);
  }

  @Override
  public double evaluate(int design) {
    Entrant entrant = entrants.get(design);
    int offset = design * objectives;
    for (int m = 0; bounded && m < objectives; m++) {
      if (caps[offset + m] == 0) {
        return 0;
      }
    }
    fillLengths(entrant);
    if (bounded && concave) {
      double length =
          ((Risk.Concave) entrant.risk).value(lengths, entrant.probabilities, worstCase);
      learnPlane(entrant.clamped, offset);
      return length;
    }
    double length = entrant.risk.value(lengths, entrant.probabilities);
    for (int m = 0; bounded && m < objectives; m++) {
      learnt[offset + m] = length / reciprocal[m];
    }
    return length;
  }

  private void fillLengths(Entrant entrant) {
    if (lengths.length != entrant.probabilities.size()) {
      lengths = new double[entrant.probabilities.size()];
      worstCase = new double[lengths.length];
    }
    double[] result = lengths;
    Arrays.fill(result, Double.POSITIVE_INFINITY);
    for (int m = 0; m < objectives; m++) {
      double[] column = entrant.clamped[m];
      double factor = reciprocal[m];
      if (Double.isFinite(factor)) {
        for (int n = 0; n < result.length; n++) {
          result[n] = Math.min(result[n], column[n] * factor);
        }
      }
    }
  }

  private void learnPlane(double[][] clamped, int offset) {
    Arrays.fill(learnt, offset, offset + objectives, 0);
    for (int n = 0; n < lengths.length; n++) {
      if (worstCase[n] > 0) {
        int limiting = 0;
        while (limiting < objectives - 1
            && clamped[limiting][n] * reciprocal[limiting] != lengths[n]) {
          limiting++;
        }
        learnt[offset + limiting] += worstCase[n] * clamped[limiting][n];
      }
    }
  }
}
