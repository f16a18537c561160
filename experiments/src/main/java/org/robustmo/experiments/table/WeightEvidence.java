package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.robustmo.internal.table.Column;

/**
 * Tells probabilities from an objective of the same name. A scenario's probability is the same for
 * every design, or else adds up to 1 within each; an objective differs between designs.
 */
final class WeightEvidence {
  private final List<DoubleSummaryStatistics> byDesign = new ArrayList<>();
  private double[] byScenario = new double[0];
  private boolean compared;
  private boolean disagrees;

  /** Designs are numbered in the order of their first rows. */
  void add(int design, int scenario, double value) {
    if (design == byDesign.size()) {
      byDesign.add(new DoubleSummaryStatistics());
    }
    byDesign.get(design).accept(value);
    if (scenario >= byScenario.length) {
      int known = byScenario.length;
      byScenario = Arrays.copyOf(byScenario, 2 * scenario + 1);
      Arrays.fill(byScenario, known, byScenario.length, Double.NaN);
    }
    if (Double.isNaN(byScenario[scenario])) {
      byScenario[scenario] = value;
    } else {
      compared = true;
      disagrees |= Math.abs(value - byScenario[scenario]) > 1e-6 * Math.abs(value);
    }
  }

  /** Whether the values behave as the probabilities of scenarios that the designs share. */
  boolean showsProbabilities() {
    return !disagrees
        && (compared || addsUp())
        && byDesign.stream().allMatch(each -> each.getMin() >= 0 && each.getMax() > 0)
        && byDesign.stream().anyMatch(each -> each.getCount() > 1);
  }

  /** Whether the values behave as a property of the designs. */
  boolean showsObjective() {
    boolean constantInEach = byDesign.stream().allMatch(each -> each.getMin() == each.getMax());
    boolean differs =
        byDesign.stream().mapToDouble(DoubleSummaryStatistics::getMax).distinct().count() > 1;
    return !addsUp() && (disagrees || (constantInEach && differs));
  }

  /** Whether each design's values add up to 1, or to 100. */
  boolean addsUp() {
    return byDesign.stream().allMatch(each -> each.getMin() >= 0 && Column.isWhole(each.getSum()));
  }
}
