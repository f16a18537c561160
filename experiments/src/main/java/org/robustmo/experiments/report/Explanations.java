package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Explanation;
import org.robustmo.decision.FailureBox;
import org.robustmo.decision.FailurePattern;
import org.robustmo.decision.Interval;
import org.robustmo.experiments.analysis.Explainer;
import org.robustmo.experiments.document.Chart;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;

/**
 * The charts that show where a design fails, and which parameters matter to it.
 *
 * @param conditions may be none
 */
public record Explanations(Explainer explainer, List<Condition> conditions) {
  private static final int MOST_POINTS = 600;
  private static final int MOST_BARS = 10;
  private static final int MOST_RESULTS = 12;
  private static final int DIGITS = 6;

  /**
   * How far a label's points are spread to either side of its position, so that they do not hide
   * each other.
   */
  private static final double JITTER = 0.35;

  /** One axis of the scatter plot: each point's coordinate, and the ranges that are in the box. */
  private record Dimension(Chart.Parameter parameter, List<Double> values, List<double[]> ranges) {}

  /** The results that the conditions name come first. */
  Chart.Explained of(Outcomes outcomes) {
    Explanation explanation = explainer.explain(outcomes);
    List<Chart.Bars> bars =
        explainer.results(outcomes).stream()
            .sorted(Comparator.comparing(result -> !isNamed(result)))
            .limit(MOST_RESULTS)
            .map(result -> bars(Sensitivities.of(explanation, result)))
            .toList();
    if (conditions.isEmpty()) {
      return new Chart.Explained("", null, bars);
    }
    FailurePattern pattern = explanation.failures(conditions);
    List<FailureBox.Restriction> box =
        pattern.boxes().isEmpty() ? List.of() : pattern.boxes().get(0).restrictions();
    Set<String> leading = new LinkedHashSet<>();
    box.forEach(restriction -> leading.add(restriction.parameter()));
    Sensitivities first = Sensitivities.of(explanation, conditions.get(0).subject());
    first.largestFirst().forEach(index -> leading.add(index.getKey()));
    String text = String.join(" ", Findings.failures("This design", conditions, pattern));
    text += box.size() > 2 ? " The chart shows two of the first box's parameters." : "";
    BitSet failing = explanation.failingScenarios(conditions);
    Scenarios scenarios = explainer.scenarios().apply(outcomes);
    return new Chart.Explained(text, scatter(List.copyOf(leading), box, failing, scenarios), bars);
  }

  private boolean isNamed(String result) {
    return conditions.stream().map(Condition::subject).anyMatch(result::equalsIgnoreCase);
  }

  /** An index without an interval gets no bar. */
  private static Chart.Bars bars(Sensitivities indices) {
    List<Map.Entry<String, Interval>> shown =
        (indices.areKnown() ? indices.largestFirst() : indices.indices().entrySet())
            .stream().limit(MOST_BARS).toList();
    return new Chart.Bars(
        indices.result(),
        indices.sentences(),
        shown.stream().map(Map.Entry::getKey).toList(),
        shown.stream()
            .map(Map.Entry::getValue)
            .map(index -> index.hasEnds() ? Numbers.round(index.value(), 3) : Double.NaN)
            .toList());
  }

  /**
   * The scenarios by the first two of these parameters. With only one, the second axis numbers
   * them.
   */
  private Chart.Scatter scatter(
      List<String> names, List<FailureBox.Restriction> box, BitSet failing, Scenarios scenarios) {
    int[] shown = Order.sample(scenarios.size(), MOST_POINTS);
    Dimension x = dimension(names.get(0), box, scenarios, shown, Seeds.generator(0));
    Dimension y =
        names.size() > 1
            ? dimension(names.get(1), box, scenarios, shown, Seeds.generator(1))
            : numbered(shown);
    List<double[]> failed = new ArrayList<>();
    List<double[]> passed = new ArrayList<>();
    for (int i = 0; i < shown.length; i++) {
      (failing.get(shown[i]) ? failed : passed)
          .add(new double[] {x.values().get(i), y.values().get(i)});
    }
    List<double[]> rectangles = new ArrayList<>();
    for (double[] across : box.isEmpty() ? List.<double[]>of() : x.ranges()) {
      y.ranges().forEach(up -> rectangles.add(MathArrays.concatenate(across, up)));
    }
    List<Chart.Parameter> axes = List.of(x.parameter(), y.parameter());
    return new Chart.Scatter(axes, failed, passed, rectangles, scenarios.size());
  }

  private static Dimension numbered(int[] shown) {
    List<Double> values = Arrays.stream(shown).mapToObj(n -> Numbers.round(n + 1, DIGITS)).toList();
    double[] all = {Collections.min(values), Collections.max(values)};
    return new Dimension(new Chart.Parameter("scenario", List.of()), values, List.of(all));
  }

  private Dimension dimension(
      String name,
      List<FailureBox.Restriction> box,
      Scenarios scenarios,
      int[] shown,
      UniformRandomProvider random) {
    int position = explainer.uncertainty().names().indexOf(name);
    List<String> labels = explainer.uncertainty().labels().get(position);
    List<Double> values = new ArrayList<>();
    for (int n : shown) {
      double jitter = labels.isEmpty() ? 0 : random.nextDouble(-JITTER, JITTER);
      values.add(Numbers.round(scenarios.get(n)[position] + jitter, DIGITS));
    }
    Optional<FailureBox.Restriction> restriction =
        box.stream().filter(each -> each.parameter().equals(name)).findFirst();
    List<double[]> ranges = new ArrayList<>();
    if (labels.isEmpty()) {
      double min = Collections.min(values);
      double max = Collections.max(values);
      ranges.add(
          restriction
              .map(each -> new double[] {Math.max(min, each.min()), Math.min(max, each.max())})
              .orElse(new double[] {min, max}));
    } else if (restriction.isPresent()) {
      for (String label : restriction.get().labels()) {
        ranges.add(new double[] {labels.indexOf(label) - 0.5, labels.indexOf(label) + 0.5});
      }
    } else {
      ranges.add(new double[] {-0.5, labels.size() - 0.5});
    }
    return new Dimension(new Chart.Parameter(name, labels), values, ranges);
  }
}
