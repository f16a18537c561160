package org.robustmo.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The shortest vector that meets some linear inequalities, by the dual active-set method of
 * Goldfarb and Idnani (1983). It ends in a finite number of steps, however nearly parallel they
 * are.
 */
public final class ActiveSetProjection {
  private static final double MET = 1e-13;
  private static final double PARALLEL = 1e-11;

  /** The step's product with the normal, which has length 1, must reach the bound. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Limit(double[] normal, double bound) {}

  private final double[] step;
  private final List<Limit> active = new ArrayList<>();
  private final List<Double> multipliers = new ArrayList<>();

  /** An orthonormal basis of the active normals, and each normal's coordinates in it. */
  private final List<double[]> basis = new ArrayList<>();

  private final List<double[]> coordinates = new ArrayList<>();

  private ActiveSetProjection(int size) {
    step = new double[size];
  }

  /** The vector. If the limits contradict each other, it breaks some of them. */
  public static double[] within(List<Limit> limits, int size) {
    var solver = new ActiveSetProjection(size);
    // The count only guards against cycling through rounding.
    for (int round = 0; round < 10 * limits.size(); round++) {
      Limit worst = Collections.max(limits, Comparator.comparingDouble(solver::shortfall));
      if (solver.shortfall(worst) <= MET || !solver.enforce(worst)) {
        break;
      }
    }
    return solver.step;
  }

  private double shortfall(Limit limit) {
    return limit.bound() - Vectors.dot(limit.normal(), step);
  }

  /**
   * Moves until the limit is met, and lets go of those that no longer bind. False if it cannot be
   * met.
   */
  private boolean enforce(Limit limit) {
    double multiplier = 0;
    while (true) {
      double[] free = limit.normal().clone();
      double[] relief = inActiveNormals(removeSpanned(free));
      double room = Vectors.dot(free, free);
      double full = room > PARALLEL * PARALLEL ? shortfall(limit) / room : Double.POSITIVE_INFINITY;
      double length = full;
      int released = -1;
      for (int j = 0; j < relief.length; j++) {
        if (relief[j] > PARALLEL && multipliers.get(j) / relief[j] < length) {
          length = multipliers.get(j) / relief[j];
          released = j;
        }
      }
      if (!Double.isFinite(length)) {
        return false;
      }
      Vectors.add(step, free, Double.isFinite(full) ? length : 0, step.length);
      for (int j = 0; j < relief.length; j++) {
        multipliers.set(j, Math.max(0, multipliers.get(j) - length * relief[j]));
      }
      multiplier += length;
      if (released < 0) {
        active.add(limit);
        multipliers.add(multiplier);
        extendBasis(limit);
        return true;
      }
      active.remove(released);
      multipliers.remove(released);
      basis.subList(released, basis.size()).clear();
      coordinates.subList(released, coordinates.size()).clear();
      active.stream().skip(released).forEach(this::extendBasis);
    }
  }

  private void extendBasis(Limit limit) {
    double[] free = limit.normal().clone();
    double[] own = Arrays.copyOf(removeSpanned(free), basis.size() + 1);
    double norm = Math.sqrt(Vectors.dot(free, free));
    own[basis.size()] = norm;
    coordinates.add(own);
    basis.add(Arrays.stream(free).map(value -> value / norm).toArray());
  }

  /**
   * Takes from the vector its part in the basis, and returns that part's coordinates. A second pass
   * removes the first one's rounding.
   */
  private double[] removeSpanned(double[] vector) {
    double[] parts = new double[basis.size()];
    for (int i = 0; i < 2 * parts.length; i++) {
      double[] axis = basis.get(i % parts.length);
      double part = Vectors.dot(axis, vector);
      Vectors.add(vector, axis, -part, vector.length);
      parts[i % parts.length] += part;
    }
    return parts;
  }

  private double[] inActiveNormals(double[] parts) {
    for (int j = parts.length - 1; j >= 0; j--) {
      parts[j] /= coordinates.get(j)[j];
      for (int i = 0; i < j; i++) {
        parts[i] -= parts[j] * coordinates.get(j)[i];
      }
    }
    return parts;
  }
}
