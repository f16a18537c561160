package org.robustmo.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;

/**
 * Finds one box of failures among some scenarios.
 *
 * <p>It peels off a twentieth of the box at a time, where that raises the density most for what it
 * removes. Of the boxes on the way, it takes the one that agrees best with the failures, by the phi
 * coefficient less a little for each side. In place of pasting, it then moves one side at a time to
 * its best place.
 */
final class Prim {
  private static final double PEEL = 0.05;
  private static final double COST_OF_A_SIDE = 0.01;
  private static final int MOST_MOVES = 40;
  private static final List<Box.Kind> ENDS = List.of(Box.Kind.LOWER, Box.Kind.UPPER);

  private record Scored(Box box, double score) {
    Scored or(Scored other) {
      return other.score > score + 1e-12 ? other : this;
    }
  }

  private static final Scored NOTHING = new Scored(Box.ALL, Double.NEGATIVE_INFINITY);

  private final ParameterTable table;
  private final double[] mass;
  private final double[] failing;

  /** For each parameter, the scenarios that are searched, in its rising order. */
  private final int[][] ascending;

  private final double totalMass;
  private final double totalFailing;

  /** Searches these scenarios, of which some must fail and some must not. */
  Prim(ParameterTable table, BitSet fails, BitSet scenarios) {
    this.table = table;
    this.mass = table.probabilities().toArray();
    this.failing = Vectors.of(mass.length, n -> fails.get(n) ? mass[n] : 0);
    this.ascending = among(table.ascending(), scenarios::get);
    this.totalMass = sum(mass, ascending[0]);
    this.totalFailing = sum(failing, ascending[0]);
  }

  private static int[][] among(int[][] orders, IntPredicate test) {
    return Arrays.stream(orders).map(order -> among(order, test)).toArray(int[][]::new);
  }

  private static int[] among(int[] order, IntPredicate test) {
    int[] kept = new int[order.length];
    int count = 0;
    for (int n : order) {
      if (test.test(n)) {
        kept[count++] = n;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static double sum(double[] values, int[] scenarios) {
    double sum = 0;
    for (int n : scenarios) {
      sum += values[n];
    }
    return sum;
  }

  /**
   * Peeling is misled where failures lie at both ends of a range, so the sides are also moved from
   * no box at all.
   */
  Box box() {
    return moved(peeled(), true).or(moved(Box.ALL, true)).box();
  }

  /** The box with its own sides at their best places. */
  Box adjusted(Box box) {
    return moved(box, false).box();
  }

  private double score(double inside, double failingInside, int sides) {
    double spread = inside * (totalMass - inside) * totalFailing * (totalMass - totalFailing);
    boolean isProper = inside > 0 && inside < totalMass * (1 - 1e-12);
    return (isProper ? (failingInside * totalMass - inside * totalFailing) / Math.sqrt(spread) : 0)
        - COST_OF_A_SIDE * sides;
  }

  private Box peeled() {
    Scored best = new Scored(Box.ALL, 0);
    Box box = Box.ALL;
    int[][] inside = ascending;
    while (true) {
      double boxMass = sum(mass, inside[0]);
      double boxFailing = sum(failing, inside[0]);
      // Sides are not penalised here, because moved() later drops those that are needless.
      best = best.or(new Scored(box, score(boxMass, boxFailing, 0)));
      Scored peel = NOTHING;
      for (int d = 0; d < inside.length; d++) {
        for (Box.Side side : peels(d, inside[d], boxMass)) {
          int[] removed = removed(side, inside[d]);
          double lost = sum(mass, removed);
          double density = (boxFailing - sum(failing, removed)) / (boxMass - lost);
          double rise = (density - boxFailing / boxMass) * boxMass / lost;
          peel = peel.or(new Scored(box.with(side), rise));
        }
      }
      if (!(peel.score() > 1e-9)) {
        return best.box();
      }
      box = peel.box();
      Box.Side side = box.sides().get(box.sides().size() - 1);
      var gone = new BitSet();
      Arrays.stream(removed(side, inside[side.parameter()])).forEach(gone::set);
      inside = among(inside, n -> !gone.get(n));
    }
  }

  /** What a side removes of these scenarios, which are in its parameter's order. */
  private int[] removed(Box.Side side, int[] order) {
    if (side.kind() == Box.Kind.LABELS) {
      return among(order, n -> !side.admits(table, n));
    }
    boolean isLower = side.kind() == Box.Kind.LOWER;
    int count = 0;
    while (count < order.length
        && !side.admits(table, order[isLower ? count : order.length - 1 - count])) {
      count++;
    }
    return isLower
        ? Arrays.copyOf(order, count)
        : Arrays.copyOfRange(order, order.length - count, order.length);
  }

  /** The sides that remove a little of the box, and not all of it. */
  private List<Box.Side> peels(int parameter, int[] order, double boxMass) {
    double[] values = table.values()[parameter];
    if (values[order[0]] == values[order[order.length - 1]]) {
      return List.of();
    }
    if (table.isCategorical(parameter)) {
      int[] labels = byDensity(parameter, order);
      return List.of(ofLabels(parameter, labels, labels.length - 1));
    }
    List<Box.Side> sides = new ArrayList<>();
    for (Box.Kind kind : ENDS) {
      IntUnaryOperator inward = i -> order[kind == Box.Kind.LOWER ? i : order.length - 1 - i];
      double removed = 0;
      double end = Double.NaN;
      for (int i = 1; i < order.length; i++) {
        removed += mass[inward.applyAsInt(i - 1)];
        if (values[inward.applyAsInt(i)] != values[inward.applyAsInt(i - 1)]) {
          end = values[inward.applyAsInt(i)];
          if (removed >= PEEL * boxMass) {
            break;
          }
        }
      }
      sides.add(Box.Side.at(parameter, kind, end));
    }
    return sides;
  }

  /** The labels that these scenarios have, from the one that fails most. */
  private int[] byDensity(int parameter, int[] scenarios) {
    double[] masses = byLabel(parameter, scenarios, mass);
    double[] failures = byLabel(parameter, scenarios, failing);
    int[] labels =
        Order.ascending(masses.length, i -> masses[i] > 0 ? -failures[i] / masses[i] : 1);
    return among(labels, label -> masses[label] > 0);
  }

  private double[] byLabel(int parameter, int[] scenarios, double[] amounts) {
    double[] sums = new double[table.labels().get(parameter).size()];
    for (int n : scenarios) {
      sums[(int) table.values()[parameter][n]] += amounts[n];
    }
    return sums;
  }

  private static Box.Side ofLabels(int parameter, int[] labels, int count) {
    var kept = new BitSet();
    Arrays.stream(labels).limit(count).forEach(kept::set);
    return new Box.Side(parameter, Box.Kind.LABELS, 0, kept);
  }

  /**
   * Makes the best move of one side, until none helps. A move may drop the side, or else add one if
   * that is allowed.
   */
  private Scored moved(Box start, boolean mayAdd) {
    Scored best = new Scored(start, Double.NEGATIVE_INFINITY);
    byte[] broken = new byte[mass.length];
    for (int move = 0; move < MOST_MOVES + start.sides().size(); move++) {
      Box box = best.box();
      for (int n : ascending[0]) {
        broken[n] = 0;
        for (int i = 0; i < box.sides().size() && broken[n] < 2; i++) {
          if (!box.sides().get(i).admits(table, n)) {
            broken[n]++;
          }
        }
      }
      Scored next = best;
      for (int d = 0; d < ascending.length; d++) {
        for (Box.Kind kind : table.isCategorical(d) ? List.of(Box.Kind.LABELS) : ENDS) {
          Box.Side old = box.side(d, kind).orElse(null);
          if (mayAdd || old != null) {
            IntPredicate meetsOthers =
                n -> broken[n] == 0 || (broken[n] == 1 && old != null && !old.admits(table, n));
            int[] others = among(ascending[d], meetsOthers);
            next = next.or(bestSide(box.without(d, kind), d, kind, others));
          }
        }
      }
      if (next.equals(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  /** The box with the best side of this kind, or with none, given the scenarios in it. */
  private Scored bestSide(Box box, int parameter, Box.Kind kind, int[] order) {
    int sides = box.sides().size();
    Scored best = new Scored(box, score(sum(mass, order), sum(failing, order), sides));
    double inside = 0;
    double failingInside = 0;
    if (kind == Box.Kind.LABELS) {
      int[] labels = byDensity(parameter, order);
      double[] masses = byLabel(parameter, order, mass);
      double[] failures = byLabel(parameter, order, failing);
      for (int count = 1; count < labels.length; count++) {
        inside += masses[labels[count - 1]];
        failingInside += failures[labels[count - 1]];
        Box narrower = box.with(ofLabels(parameter, labels, count));
        best = best.or(new Scored(narrower, score(inside, failingInside, sides + 1)));
      }
      return best;
    }
    double[] values = table.values()[parameter];
    int step = kind == Box.Kind.UPPER ? 1 : -1;
    double highest = Double.NEGATIVE_INFINITY;
    double end = 0;
    for (int i = step > 0 ? 0 : order.length - 1;
        i + step >= 0 && i + step < order.length;
        i += step) {
      inside += mass[order[i]];
      failingInside += failing[order[i]];
      boolean isTied = values[order[i]] == values[order[i + step]];
      double score = isTied ? highest : score(inside, failingInside, sides + 1);
      if (score > highest) {
        highest = score;
        end = values[order[i]];
      }
    }
    return best.or(new Scored(box.with(Box.Side.at(parameter, kind, end)), highest));
  }
}
