package org.robustmo.experiments.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.robustmo.internal.table.Column;

/**
 * Tells probabilities from an objective of the same name. A scenario's probability is the same for
 * every design, or else adds up to 1 within each; an objective differs between designs.
 */
final class WeightEvidence {
  private final Map<Integer, DoubleSummaryStatistics> byDesign = new HashMap<>();
  private double[] byScenario = new double[0];
  private boolean compared;
  private boolean disagrees;

  void add(int design, int scenario, double value) {
    byDesign.computeIfAbsent(design, unused -> new DoubleSummaryStatistics()).accept(value);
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
        && byDesign.values().stream().allMatch(each -> each.getMin() >= 0 && each.getMax() > 0)
        && byDesign.values().stream().anyMatch(each -> each.getCount() > 1);
  }

  /** Whether the values behave as a property of the designs. */
  boolean showsObjective() {
    boolean constantInEach =
        byDesign.values().stream().allMatch(each -> each.getMin() == each.getMax());
    boolean differs =
        byDesign.values().stream().mapToDouble(DoubleSummaryStatistics::getMax).distinct().count()
            > 1;
    return !addsUp() && (disagrees || (constantInEach && differs));
  }

  /** Whether each design's values add up to 1, or to 100. */
  boolean addsUp() {
    return byDesign.values().stream()
        .allMatch(each -> each.getMin() >= 0 && Column.isWhole(each.getSum()));
  }
}
