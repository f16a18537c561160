package org.robustmo.experiments.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.RunScore;

/**
 * One algorithm's runs on one problem, as a comparison table sums them up.
 *
 * @param spread NaN for a single run
 * @param isBest whether its centre is the best, or ties with that
 * @param test the rank-sum test against the control, without any correction
 */
public record Standing(
    double centre, double spread, boolean isBest, Optional<Statistics.Comparison> test) {

  /** What sums up the runs. */
  public enum Statistic {
    /** The median, and the interquartile range. */
    MEDIAN,

    /** The mean, and the sample standard deviation. */
    MEAN;

    /** The one that the study asks for. */
    public static Statistic of(StudySpec study) {
      return study.showsMeans() ? MEAN : MEDIAN;
    }

    private double centre(double[] values) {
      return this == MEAN
          ? Arrays.stream(values).average().orElseThrow()
          : Statistics.quantile(values, 0.5);
    }

    private double spread(double[] values) {
      return this == MEAN
          ? StandardDeviation.of(values).getAsDouble()
          : Statistics.quantile(values, 0.75) - Statistics.quantile(values, 0.25);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** That of each algorithm in the ranking. */
  public static Map<AlgorithmSpec, Standing> of(
      Ranking ranking, Statistic statistic, Optional<AlgorithmSpec> control) {
    RunScore.Measure measure = ranking.measure();
    DoubleStream centres =
        ranking.rows().stream().mapToDouble(row -> statistic.centre(row.values(measure)));
    double best = (measure.sign() > 0 ? centres.max() : centres.min()).orElseThrow();
    Map<AlgorithmSpec, Standing> standings = new LinkedHashMap<>();
    for (Ranking.Row row : ranking.rows()) {
      double[] values = row.values(measure);
      double centre = statistic.centre(values);
      double spread = values.length > 1 ? statistic.spread(values) : Double.NaN;
      Optional<Statistics.Comparison> test =
          control.flatMap(base -> ranking.compare(row.algorithm(), base));
      standings.put(
          row.algorithm(), new Standing(centre, spread, ranking.areTied(centre, best), test));
    }
    return standings;
  }
}
