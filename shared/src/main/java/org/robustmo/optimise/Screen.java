package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.robustmo.internal.math.Vectors;
import org.robustmo.optimise.Specification.Group;
import org.robustmo.optimise.Specification.Limit;
import org.robustmo.scenario.Scenarios;

/** Tells, by a model, in which scenarios one design comes nearest to failing. */
final class Screen {
  /** A scenario in which the simulator is more likely than this to fail is doubtful. */
  private static final double FAILURE = 0.1;

  /** The tail of the model's errors is taken to be so many times as long as it was seen to be. */
  private static final double LONGER_TAIL = 2;

  /** A scenario's predicted slack in each of the limits, and whether it is doubtful. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Verdict(double[] slacks, boolean isDoubtful) {}

  /** The verdict on a scenario, with the outputs that it then had. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Seen(Verdict verdict, double[] outputs) {}

  private final Predictor predictor;
  private final double[] design;
  private final List<Limit> limits = new ArrayList<>();

  /** By limit: the slack below which a scenario is doubtful. */
  private final double[] thresholds;

  private final List<Verdict> pilot;

  /**
   * Sets the thresholds so that a share of the scenarios is doubtful for each group. Within a
   * group, each threshold is the same number of its slack's standard deviations.
   */
  Screen(
      Predictor predictor, double[] design, List<Group> groups, double[] shares, Scenarios sample) {
    this.predictor = predictor;
    this.design = design;
    groups.forEach(group -> limits.addAll(group.limits()));
    double[][] slacks = slacks(sample);
    double[] deviations =
        Vectors.of(
            limits.size(), k -> Double.MIN_NORMAL + Math.sqrt(StatUtils.variance(slacks[k])));
    this.thresholds = new double[limits.size()];
    for (int g = 0, first = 0; g < groups.size(); first += groups.get(g++).limits().size()) {
      int[] own = IntStream.range(first, first + groups.get(g).limits().size()).toArray();
      double[] margins =
          Vectors.of(
              sample.size(),
              n ->
                  Arrays.stream(own)
                      .mapToDouble(k -> slacks[k][n] / deviations[k])
                      .min()
                      .orElse(0));
      Arrays.sort(margins);
      double margin = margins[(int) Math.min(margins.length - 1, shares[g] * margins.length)];
      Arrays.stream(own).forEach(k -> thresholds[k] = margin * deviations[k]);
    }
    this.pilot = verdicts(slacks);
  }

  /** By limit and then scenario. A last series has the chances that the simulator fails. */
  private double[][] slacks(Scenarios scenarios) {
    return predictor.over(
        design,
        scenarios,
        (forecast, part) -> {
          double[][] series = new double[limits.size() + 1][];
          double[] none = new double[forecast.failure().length];
          Arrays.setAll(
              series,
              k ->
                  k < limits.size()
                      ? predictor.slacks(forecast, limits.get(k), 0, none)
                      : forecast.failure());
          return series;
        });
  }

  List<Verdict> of(Scenarios scenarios) {
    return verdicts(slacks(scenarios));
  }

  private List<Verdict> verdicts(double[][] slacks) {
    return IntStream.range(0, slacks[0].length)
        .mapToObj(
            n -> {
              double[] own = Vectors.of(limits.size(), k -> slacks[k][n]);
              boolean isNear = IntStream.range(0, own.length).anyMatch(k -> own[k] < thresholds[k]);
              return new Verdict(own, isNear || slacks[own.length][n] > FAILURE);
            })
        .toList();
  }

  /**
   * The chance that a scenario is not doubtful, and yet breaks one of a group's limits. It assumes
   * that the model's errors there have the exponential tail that those seen so far suggest.
   */
  double unseenFailures(Group group, List<Seen> seen) {
    double chance = 0;
    for (Limit limit : group.limits()) {
      int k = limits.indexOf(limit);
      List<Seen> worked =
          seen.stream().filter(each -> !Double.isNaN(each.outputs[limit.output()])).toList();
      double[] real =
          worked.stream().mapToDouble(each -> limit.slack(each.outputs[limit.output()])).toArray();
      if (real.length < 2) {
        return 1;
      } else if (StatUtils.min(real) == StatUtils.max(real)) {
        continue; // It does not depend on the scenario.
      }
      double[] errors = Vectors.of(real.length, i -> worked.get(i).verdict.slacks[k] - real[i]);
      Arrays.sort(errors);
      int tail = Math.min(errors.length - 1, (int) Math.ceil(Math.sqrt(errors.length)));
      double start = errors[errors.length - tail - 1];
      double length = LONGER_TAIL * (StatUtils.mean(errors, errors.length - tail, tail) - start);
      chance +=
          pilot.stream()
                  .filter(each -> !each.isDoubtful)
                  .mapToDouble(each -> each.slacks[k] - start)
                  .map(
                      room -> room <= 0 ? 1 : StrictMath.exp(-room / length) * tail / errors.length)
                  .sum()
              / pilot.size();
    }
    return Math.min(1, chance);
  }
}
