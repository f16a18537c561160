package org.robustmo.value.internal;

import java.util.Arrays;
import java.util.List;
import org.robustmo.risk.Risk;

/**
 * Lengths and their bounds. With u = 1/λ and a coherent risk, a design's length is at most min
 * u<sub>m</sub> ρ[z<sub>m</sub>], and at most what the witness of its last {@linkplain Lengths
 * exact value} allows.
 */
final class LengthBounds implements ValueBounds {
  private static final double SLACK = 1e-9;

  private final Lengths[] designs;
  private final boolean clamped;
  private final boolean coherent;
  private final boolean concave;

  /** By objective and then design, so that the JIT vectorises a pass over all the designs. */
  private final double[][] witnesses;

  private final double[][] caps;
  private final double[] bounds;
  private final double[] u;
  private final Lengths.Scratch scratch;
  private boolean bounded;

  LengthBounds(List<Lengths> designs, boolean clamped) {
    this.designs = designs.toArray(Lengths[]::new);
    this.clamped = clamped;
    int objectives = designs.get(0).caps().length;
    int concaveCount = 0;
    int coherentCount = 0;
    witnesses = new double[objectives][designs.size()];
    caps = new double[objectives][designs.size()];
    for (int design = 0; design < this.designs.length; design++) {
      Lengths lengths = this.designs[design];
      concaveCount += lengths.risk() instanceof Risk.Concave ? 1 : 0;
      coherentCount += lengths.risk() instanceof Risk.Coherent ? 1 : 0;
      for (int m = 0; m < objectives; m++) {
        witnesses[m][design] = Double.POSITIVE_INFINITY;
        caps[m][design] = lengths.caps()[m];
      }
    }
    concave = concaveCount == designs.size();
    // The two kinds of witness cannot be mixed.
    coherent = coherentCount == designs.size() && (concave || concaveCount == 0);
    bounds = new double[designs.size()];
    u = new double[objectives];
    scratch = new Lengths.Scratch(objectives);
  }

  @Override
  public void moveTo(Tour tour, int step) {
    bounded = coherent;
    for (int m = 0; m < u.length; m++) {
      u[m] = tour.reciprocals()[step * u.length + m];
      // A zero component takes its objective out of the minimum, and the bounds assume it is in.
      bounded &= Double.isFinite(u[m]);
    }
  }

  @Override
  public double bound(int design) {
    if (!bounded) {
      return Double.POSITIVE_INFINITY;
    }
    double fromWitness = concave ? 0 : Double.NEGATIVE_INFINITY;
    double fromCaps = Double.POSITIVE_INFINITY;
    for (int m = 0; m < u.length; m++) {
      double term = witnesses[m][design] * u[m];
      fromWitness = concave ? fromWitness + term : Math.max(fromWitness, term);
      fromCaps = Math.min(fromCaps, caps[m][design] * u[m]);
    }
    double bound = Math.min(fromWitness, fromCaps);
    return bound + SLACK * Math.abs(bound);
  }

  @Override
  public int rivals(double best, int[] found) {
    if (!bounded) {
      return ValueBounds.super.rivals(best, found);
    }
    double[] result = bounds;
    Arrays.fill(result, concave ? 0 : Double.NEGATIVE_INFINITY);
    for (int m = 0; m < u.length; m++) {
      if (concave) {
        addProducts(result, witnesses[m], u[m]);
      } else {
        raiseToProducts(result, witnesses[m], u[m]);
      }
    }
    for (int m = 0; m < u.length; m++) {
      lowerToProducts(result, caps[m], u[m]);
    }
    double needed = best - 2 * SLACK * Math.abs(best);
    int count = 0;
    for (int design = 0; design < result.length; design++) {
      if (result[design] >= needed) {
        found[count++] = design;
      }
    }
    return count;
  }

  private static void addProducts(double[] result, double[] values, double factor) {
    for (int i = 0; i < result.length; i++) {
      result[i] += values[i] * factor;
    }
  }

  private static void raiseToProducts(double[] result, double[] values, double factor) {
    for (int i = 0; i < result.length; i++) {
      result[i] = Math.max(result[i], values[i] * factor);
    }
  }

  private static void lowerToProducts(double[] result, double[] values, double factor) {
    for (int i = 0; i < result.length; i++) {
      result[i] = Math.min(result[i], values[i] * factor);
    }
  }

  @Override
  public double evaluate(int design) {
    for (int m = 0; bounded && clamped && m < u.length; m++) {
      if (caps[m][design] == 0) {
        return 0;
      }
    }
    double length = designs[design].at(u, scratch);
    for (int m = 0; bounded && m < u.length; m++) {
      witnesses[m][design] = scratch.witness[m];
    }
    return length;
  }
}
