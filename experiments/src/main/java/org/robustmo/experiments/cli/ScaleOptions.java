package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.ScaleCheck;
import picocli.CommandLine.Option;

/** The options that say on which scale to judge a table. */
final class ScaleOptions {
  @Option(
      names = "--reference",
      paramLabel = "1,-2",
      description = "The worst point that still counts. Default: 10%% beyond the worst seen.")
  private @Nullable String reference;

  @Option(
      names = "--ideal",
      paramLabel = "0,5",
      description = "The point that sets the scale. Default: the best seen.")
  private @Nullable String ideal;

  @Option(names = "--no-scaling", description = "Leave gains in the objectives' own units.")
  private boolean noScaling;

  /** The scale of a table that stands alone. */
  Scale fit(List<Objective> objectives, List<Outcomes> seen, Notes notes) {
    Scale scale =
        Scale.fit(objectives, point("--reference", reference), point("--ideal", ideal), seen);
    if (reference == null) {
      notes.assume("the reference lies 10% beyond the worst outcomes. --reference states another");
    }
    for (int m = 0; m < objectives.size(); m++) {
      warnOfOutliers(scale, m, seen, notes);
    }
    return scaled(scale);
  }

  /** Only an outlier can lie beyond a default reference or ideal. */
  private void warnOfOutliers(Scale scale, int m, List<Outcomes> seen, Notes notes) {
    Objective objective = scale.objectives().get(m);
    double sign = objective.sign();
    DoubleSummaryStatistics range =
        seen.stream()
            .filter(Outcomes::isFeasible)
            .flatMapToDouble(each -> Arrays.stream(each.column(m)))
            .map(value -> sign * value)
            .summaryStatistics();
    if (reference == null && range.getMin() < sign * scale.reference()[m]) {
      notes.warn(
          reaches(objective, sign * range.getMin())
              + "The default reference leaves such outcomes out, so they count for nothing");
    }
    if (ideal == null && range.getMax() > sign * scale.ideal()[m]) {
      notes.warn(
          reaches(objective, sign * range.getMax())
              + "That counts as a very good outcome. If it stands for a failure, mark the design as not feasible");
    }
  }

  private static String reaches(Objective objective, double value) {
    return "'%s' reaches %s, far beyond its other values. "
        .formatted(objective.name(), Numbers.rounded(value));
  }

  /** The model with whatever is stated. Nothing is simulated. */
  UncertainProblem<?> restate(UncertainProblem<?> model) {
    double[] statedReference = point("--reference", reference);
    double[] statedIdeal = point("--ideal", ideal);
    UncertainProblem<?> restated =
        statedReference == null ? model : model.withReference(statedReference);
    return statedIdeal == null ? restated : restated.withIdeal(statedIdeal);
  }

  Scale scaled(Scale scale) {
    return noScaling ? scale.withScaling(false) : scale;
  }

  /**
   * The warnings that these designs call for, wherever the problem's scale is from a pilot sample.
   */
  List<String> check(
      ProblemSpec problem, Supplier<ScaleCheck> designs, List<Indicator> indicators) {
    BiFunction<String, List<String>, String> option =
        (key, values) -> "--" + key + "=" + String.join(",", values);
    List<String> warnings = new ArrayList<>();
    if (reference == null && problem.referenceIsFromPilot()) {
      designs.get().cutOff(option).ifPresent(warnings::add);
    }
    if (ideal == null && problem.idealIsFromPilot()) {
      designs.get().beatenIdeal(indicators, option).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Says which points come from the problem's pilot sample. */
  void noteDefaults(ProblemSpec problem, Notes notes) {
    if (reference == null && problem.referenceIsFromPilot()) {
      notes.assume("the reference comes from a pilot sample. --reference states another");
    }
    if (ideal == null && problem.idealIsFromPilot()) {
      notes.assume("the ideal comes from a pilot sample. --ideal states another");
    }
  }

  static double @Nullable [] point(String option, @Nullable String text) {
    return text == null
        ? null
        : Arrays.stream(text.split(",", -1))
            .mapToDouble(value -> Numbers.parse("each value of " + option, value))
            .toArray();
  }
}
