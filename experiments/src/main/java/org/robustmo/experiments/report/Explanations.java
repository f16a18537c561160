package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * Draws up, for a report, where a design fails and which parameters matter.
 *
 * @param conditions may be none
 */
public record Explanations(Explainer explainer, List<Condition> conditions) {
  private static final int MOST_POINTS = 600;
  private static final int MOST_BARS = 10;
  private static final int MOST_RESULTS = 12;

  /**
   * How far a label's points are spread to either side of its position, so that they do not hide
   * each other.
   */
  private static final double JITTER = 0.35;

  Chart.Explained of(Outcomes outcomes) {
    Explanation explanation = explainer.explain(outcomes);
    List<Chart.Bars> bars =
        explainer.results(outcomes).stream()
            .sorted(
                Comparator.comparing(
                    result ->
                        conditions.stream()
                            .map(Condition::subject)
                            .noneMatch(result::equalsIgnoreCase)))
            .limit(MOST_RESULTS)
            .map(result -> bars(Sensitivities.of(explanation, result)))
            .toList();
    if (conditions.isEmpty()) {
      return new Chart.Explained("", null, bars);
    }
    FailurePattern pattern = explanation.failures(conditions);
    List<FailureBox.Restriction> box =
        pattern.boxes().stream().limit(1).flatMap(each -> each.restrictions().stream()).toList();
    List<String> leading =
        Stream.concat(
                box.stream().map(FailureBox.Restriction::parameter),
                Sensitivities.of(explanation, conditions.get(0).subject()).largestFirst().stream()
                    .map(Map.Entry::getKey))
            .distinct()
            .limit(2)
            .toList();
    return new Chart.Explained(
        String.join(" ", Findings.failures("This design", conditions, pattern))
            + (box.size() > 2 ? " The chart shows two of the first box's parameters." : ""),
        scatter(
            leading,
            box,
            explanation.failingScenarios(conditions),
            explainer.scenarios().apply(outcomes)),
        bars);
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

  /** With a single parameter, the points are spread out by their scenario's position. */
  private Chart.Scatter scatter(
      List<String> names, List<FailureBox.Restriction> box, BitSet failing, Scenarios scenarios) {
    int[] shown = Order.sample(scenarios.size(), MOST_POINTS);
    List<Chart.Parameter> axes = new ArrayList<>();
    List<double[]> coordinates = new ArrayList<>();
    List<List<double[]>> ranges = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      int position =
          axis < names.size() ? explainer.uncertainty().names().indexOf(names.get(axis)) : -1;
      var parameter =
          position < 0
              ? new Chart.Parameter("scenario", List.of())
              : new Chart.Parameter(
                  names.get(axis), explainer.uncertainty().labels().get(position));
      UniformRandomProvider random = Seeds.generator(axis);
      double[] values =
          Arrays.stream(shown)
              .mapToDouble(
                  n ->
                      position < 0
                          ? n + 1
                          : scenarios.get(n)[position]
                              + (parameter.labels().isEmpty()
                                  ? 0
                                  : random.nextDouble(-JITTER, JITTER)))
              .map(value -> Numbers.round(value, 6))
              .toArray();
      axes.add(parameter);
      coordinates.add(values);
      ranges.add(
          ranges(
              parameter,
              values,
              box.stream()
                  .filter(each -> position >= 0 && each.parameter().equals(parameter.name()))
                  .findFirst()));
    }
    Function<Boolean, List<double[]>> points =
        fails ->
            IntStream.range(0, shown.length)
                .filter(i -> failing.get(shown[i]) == fails)
                .mapToObj(i -> new double[] {coordinates.get(0)[i], coordinates.get(1)[i]})
                .toList();
    return new Chart.Scatter(
        axes,
        points.apply(true),
        points.apply(false),
        box.isEmpty()
            ? List.of()
            : ranges.get(0).stream()
                .flatMap(x -> ranges.get(1).stream().map(y -> MathArrays.concatenate(x, y)))
                .toList(),
        scenarios.size());
  }

  /** The parts of an axis that are in the box. */
  private static List<double[]> ranges(
      Chart.Parameter parameter, double[] values, Optional<FailureBox.Restriction> restriction) {
    if (!parameter.labels().isEmpty()) {
      return restriction
          .map(
              each ->
                  each.labels().stream()
                      .map(parameter.labels()::indexOf)
                      .map(position -> new double[] {position - 0.5, position + 0.5})
                      .toList())
          .orElse(List.of(new double[] {-0.5, parameter.labels().size() - 0.5}));
    }
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return List.of(
        new double[] {
          Math.max(
              range.getMin(), restriction.map(FailureBox.Restriction::min).orElse(range.getMin())),
          Math.min(
              range.getMax(), restriction.map(FailureBox.Restriction::max).orElse(range.getMax()))
        });
  }
}
