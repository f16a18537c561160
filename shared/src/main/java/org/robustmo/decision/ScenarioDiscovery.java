package org.robustmo.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Numbers;

/**
 * Covers a design's failures with boxes that {@link Prim} finds, each among the scenarios that the
 * earlier ones left. It keeps only sides that are significant, and judges the boxes in other
 * scenarios where there are enough.
 */
final class ScenarioDiscovery {
  private static final int MOST_BOXES = 3;
  private static final int MOST_PARAMETERS = 4;
  private static final double LEVEL = 0.05;

  /** About how many independent places the search tries for one side. */
  private static final int PLACES = 30;

  /** A further box must hold this share of all the failures that no earlier one does. */
  private static final double LEAST_COVERAGE = 0.05;

  /** The share of the scenarios that a side may pass, to end on a rounder number. */
  private static final double NEGLIGIBLE = 0.004;

  /** With so many that fail, and so many that do not, a third of the scenarios are held out. */
  private static final int ENOUGH = 60;

  private final ParameterTable table;
  private final BitSet fails;
  private final BitSet searched = new BitSet();
  private final BitSet heldOut = new BitSet();

  ScenarioDiscovery(ParameterTable table, BitSet fails) {
    this.table = table;
    this.fails = fails;
    if (Math.min(fails.cardinality(), table.size() - fails.cardinality()) >= ENOUGH) {
      Arrays.stream(Order.sample(table.size(), table.size() / 3)).forEach(heldOut::set);
    }
    searched.set(0, table.size());
    searched.andNot(heldOut);
  }

  FailurePattern pattern() {
    List<FailureBox> boxes = new ArrayList<>();
    BitSet left = searched;
    BitSet leftToJudge = heldOut;
    while (boxes.size() < MOST_BOXES
        && left.intersects(fails)
        && where(left, fails::get).cardinality() < left.cardinality()) {
      Box box = withRoundEnds(significant(new Prim(table, fails, left), left), left);
      IntPredicate inside = n -> box.contains(table, n);
      if (box.sides().isEmpty()
          || (!boxes.isEmpty()
              && mass(where(left, inside.and(fails::get)))
                  < LEAST_COVERAGE * mass(where(searched, fails::get)))
          || (!heldOut.isEmpty() && pValue(leftToJudge, inside) > LEVEL)) {
        break;
      }
      BitSet judged = heldOut.isEmpty() ? searched : heldOut;
      double failingInside = mass(where(judged, inside.and(fails::get)));
      boxes.add(
          new FailureBox(
              restrictions(box),
              failingInside / mass(where(judged, fails::get)),
              failingInside / mass(where(judged, inside))));
      left = where(left, inside.negate());
      leftToJudge = where(leftToJudge, inside.negate());
    }
    return new FailurePattern(
        Proportion.of(table.probabilities(), fails::get).interval(1, ScenarioBasis.freshSample()),
        fails.cardinality(),
        table.size(),
        boxes,
        heldOut.cardinality());
  }

  private static BitSet where(BitSet scenarios, IntPredicate test) {
    var kept = new BitSet();
    scenarios.stream().filter(test).forEach(kept::set);
    return kept;
  }

  private double mass(BitSet scenarios) {
    return scenarios.stream().mapToDouble(table.probabilities()::get).sum();
  }

  /**
   * Fisher's exact test of whether those of the scenarios that are inside fail more often than the
   * others.
   */
  private double pValue(BitSet scenarios, IntPredicate inside) {
    BitSet within = where(scenarios, inside);
    if (scenarios.isEmpty()) {
      return 1;
    }
    int failing = where(scenarios, fails::get).cardinality();
    return new HypergeometricDistribution(
            null, scenarios.cardinality(), failing, within.cardinality())
        .upperCumulativeProbability(where(within, fails::get).cardinality());
  }

  /**
   * The box with its sides in order of significance, after the least significant have been dropped
   * one by one.
   */
  private Box significant(Prim prim, BitSet scenarios) {
    Box box = prim.box();
    while (!box.sides().isEmpty()) {
      Box tested = box;
      double[] p =
          box.sides().stream()
              .mapToDouble(side -> adjustedPValue(tested, side, scenarios))
              .toArray();
      int[] order = Order.ascending(p.length, i -> p[i]);
      Box.Side weakest = box.sides().get(order[p.length - 1]);
      if (p[order[p.length - 1]] <= LEVEL
          && box.sides().stream().mapToInt(Box.Side::parameter).distinct().count()
              <= MOST_PARAMETERS) {
        return new Box(Arrays.stream(order).mapToObj(box.sides()::get).toList());
      }
      box = prim.adjusted(box.without(weakest.parameter(), weakest.kind()));
    }
    return box;
  }

  /**
   * Whether a side matters, given the others. Bonferroni's correction allows for all the sides that
   * the search could have taken.
   */
  private double adjustedPValue(Box box, Box.Side side, BitSet scenarios) {
    Box others = box.without(side.parameter(), side.kind());
    double choices =
        side.kind() == Box.Kind.LABELS
            ? Math.pow(2, table.labels().get(side.parameter()).size())
            : 2.0 * Math.min(PLACES, scenarios.cardinality() / 4.0 + 1);
    return table.count()
        * choices
        * pValue(where(scenarios, n -> others.contains(table, n)), n -> side.admits(table, n));
  }

  /**
   * Each end becomes a round number near the gap between the last scenario inside and the first
   * outside.
   */
  private Box withRoundEnds(Box box, BitSet scenarios) {
    List<Box.Side> sides = new ArrayList<>();
    for (Box.Side side : box.sides()) {
      if (side.kind() == Box.Kind.LABELS) {
        sides.add(side);
        continue;
      }
      Box others = box.without(side.parameter(), side.kind());
      DoubleSummaryStatistics outside =
          scenarios.stream()
              .filter(n -> others.contains(table, n) && !side.admits(table, n))
              .mapToDouble(n -> table.values()[side.parameter()][n])
              .summaryStatistics();
      double nearest = side.kind() == Box.Kind.LOWER ? outside.getMax() : outside.getMin();
      double end = roundestBetween(side.end(), nearest, leeway(side));
      sides.add(Box.Side.at(side.parameter(), side.kind(), end));
    }
    return new Box(sides);
  }

  /** How far a side can move either way past only a few scenarios. It is 0 where values repeat. */
  private double leeway(Box.Side side) {
    int[] order = table.ascending()[side.parameter()];
    double[] sorted = Vectors.of(order.length, i -> table.values()[side.parameter()][order[i]]);
    int place = Arrays.binarySearch(sorted, side.end());
    int few = (int) (NEGLIGIBLE * sorted.length);
    double below = sorted[Math.max(0, place - few)];
    double above = sorted[Math.min(sorted.length - 1, place + few)];
    boolean repeats = Arrays.stream(sorted).filter(value -> value == side.end()).count() > 1;
    return repeats ? 0 : Math.min(side.end() - below, above - side.end());
  }

  /** It keeps to the middle half of the gap, or else within the leeway. */
  private static double roundestBetween(double inside, double outside, double leeway) {
    double middle = inside / 2 + outside / 2;
    double reach = Math.max(leeway, Math.abs(outside - inside) / 4);
    return IntStream.rangeClosed(0, 17)
        .mapToDouble(digits -> digits == 0 ? 0 : Numbers.round(middle, digits))
        .filter(number -> Math.abs(number - middle) <= reach)
        .findFirst()
        .orElse(inside);
  }

  private List<FailureBox.Restriction> restrictions(Box box) {
    List<FailureBox.Restriction> restrictions = new ArrayList<>();
    for (int d : box.sides().stream().map(Box.Side::parameter).distinct().toList()) {
      double min = box.side(d, Box.Kind.LOWER).map(Box.Side::end).orElse(Double.NEGATIVE_INFINITY);
      double max = box.side(d, Box.Kind.UPPER).map(Box.Side::end).orElse(Double.POSITIVE_INFINITY);
      BitSet kept = box.side(d, Box.Kind.LABELS).map(Box.Side::labels).orElse(new BitSet());
      List<String> labels = kept.stream().mapToObj(table.labels().get(d)::get).toList();
      restrictions.add(new FailureBox.Restriction(table.names().get(d), min, max, labels));
    }
    return restrictions;
  }
}
