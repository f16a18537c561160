package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.table.CsvWriter;

/**
 * The table that journals print: problems by algorithms for one measure, with the control last.
 * Each mark is from a rank-sum test on its own, as is the custom.
 */
public final class ComparisonTable {
  private static final int FEWEST_DIGITS = 4;
  private static final int MOST_DIGITS = 6;

  /** What stands for an algorithm's runs on a problem. */
  public enum Statistic {
    /** The median, and the interquartile range. */
    MEDIAN(
        "IQR",
        values -> Statistics.quantile(values, 0.5),
        values -> Statistics.quantile(values, 0.75) - Statistics.quantile(values, 0.25)),
    /** The mean, and the sample standard deviation. */
    MEAN(
        "sd",
        values -> Arrays.stream(values).average().orElseThrow(),
        Statistics::standardDeviation);

    private final String spreadName;

    @SuppressWarnings("ImmutableEnumChecker") // A pure function.
    private final ToDoubleFunction<double[]> centre;

    @SuppressWarnings("ImmutableEnumChecker") // A pure function.
    private final ToDoubleFunction<double[]> spread;

    Statistic(
        String spreadName, ToDoubleFunction<double[]> centre, ToDoubleFunction<double[]> spread) {
      this.spreadName = spreadName;
      this.centre = centre;
      this.spread = spread;
    }

    /** The one that the study asks for. */
    public static Statistic of(Study study) {
      return study.presentation().showsMeans() ? MEAN : MEDIAN;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One cell as it is shown. The spread is empty for a single run, and the mark without a test. */
  public record Cell(String centre, String spread, String mark, boolean best) {
    @Override
    public String toString() {
      return centre
          + (spread.isEmpty() ? "" : " (" + spread + ")")
          + (mark.isEmpty() ? "" : " " + mark);
    }
  }

  private enum Mark {
    BETTER("+"),
    WORSE("−"),
    SIMILAR("≈");

    private final String sign;

    Mark(String sign) {
      this.sign = sign;
    }

    static Mark of(Statistics.Comparison test) {
      return !test.isSignificant() ? SIMILAR : test.effect() > 0.5 ? BETTER : WORSE;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final List<Ranking> rankings;
  private final Optional<StudyAlgorithm> control;
  private final List<StudyAlgorithm> algorithms;
  private final Statistic statistic;

  ComparisonTable(Study study, List<Ranking> rankings, Statistic statistic) {
    this.rankings = rankings;
    this.control = study.control();
    this.algorithms =
        study.algorithms().stream().sorted(Comparator.comparing(this::isControl)).toList();
    this.statistic = statistic;
  }

  private boolean isControl(StudyAlgorithm algorithm) {
    return control.equals(Optional.of(algorithm));
  }

  /** What the cells hold. */
  public String title() {
    RunScore.Measure measure = rankings.get(0).measure();
    List<String> where =
        rankings.stream()
            .map(ranking -> ranking.measure().scenarios().toString())
            .distinct()
            .toList();
    return "The "
        + statistic
        + " ("
        + statistic.spreadName
        + ") of "
        + measure.indicator()
        + " under "
        + measure.robustness()
        + ", in the "
        + (where.size() == 1 ? where.get(0) + " scenarios" : "holdout where there is one")
        + " ("
        + (measure.sign() > 0 ? "higher" : "lower")
        + " is better)";
  }

  /** What the marks mean, or nothing if there are none. */
  public String legend() {
    return control
        .map(
            base ->
                "+, − and ≈: significantly better than "
                    + base.label()
                    + ", significantly worse, and neither (rank-sum tests at "
                    + Statistics.LEVEL
                    + ", not corrected for their number).")
        .orElse("");
  }

  /**
   * The header, a row for each problem, and the totals. An algorithm without runs has an empty
   * cell.
   */
  public List<List<Object>> rows() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(row("Problem", StudyAlgorithm::label));
    for (Ranking ranking : rankings) {
      int digits = digits(ranking);
      rows.add(row(ranking.problem().name(), algorithm -> cell(ranking, algorithm, digits)));
    }
    rows.add(
        control.isEmpty()
            ? row("Times best", this::timesBest)
            : row(
                "+/−/≈",
                algorithm ->
                    isControl(algorithm) ? "control" : totals(algorithm, mark -> "", "/")));
    return rows;
  }

  private List<Object> row(String first, Function<StudyAlgorithm, Object> cell) {
    return Stream.concat(Stream.<Object>of(first), algorithms.stream().map(cell)).toList();
  }

  private Object cell(Ranking ranking, StudyAlgorithm algorithm, int digits) {
    return values(ranking, algorithm)
        .<Object>map(
            values ->
                new Cell(
                    Digits.padded(statistic.centre.applyAsDouble(values), digits),
                    spread(values).map(spread -> Digits.padded(spread, 2)).orElse(""),
                    test(ranking, algorithm).map(test -> Mark.of(test).sign).orElse(""),
                    isBest(ranking, algorithm)))
        .orElse("");
  }

  /** Enough that the best looks unlike the others, within reason. */
  private int digits(Ranking ranking) {
    double best = best(ranking);
    return IntStream.range(FEWEST_DIGITS, MOST_DIGITS)
        .filter(
            digits ->
                centres(ranking)
                    .noneMatch(
                        centre ->
                            !ranking.areTied(centre, best)
                                && Digits.padded(centre, digits)
                                    .equals(Digits.padded(best, digits))))
        .findFirst()
        .orElse(MOST_DIGITS);
  }

  /** The same with every digit, a column for each number, and the marks in words. */
  public String csv() {
    var csv =
        new CsvWriter(
            row(
                "problem",
                algorithm ->
                    Stream.of(statistic.toString(), statistic.spreadName, "best", "p", "mark")
                        .limit(isTested(algorithm) ? 5 : 3)
                        .map(column -> algorithm.label() + " " + column)
                        .toList()));
    for (Ranking ranking : rankings) {
      csv.row(
          row(
              ranking.problem().name(),
              algorithm -> {
                Optional<double[]> values = values(ranking, algorithm);
                Optional<Statistics.Comparison> test = test(ranking, algorithm);
                return Stream.<Optional<?>>of(
                        values.map(statistic.centre::applyAsDouble),
                        values.flatMap(this::spread),
                        values.map(unused -> isBest(ranking, algorithm) ? 1 : 0),
                        test.map(Statistics.Comparison::p),
                        test.map(Mark::of).map(Mark::word))
                    .limit(isTested(algorithm) ? 5 : 3)
                    .map(cell -> cell.isPresent() ? cell.get() : "")
                    .toList();
              }));
    }
    return csv.row(
            row(
                "total",
                algorithm ->
                    List.of(
                        "",
                        "",
                        timesBest(algorithm),
                        isTested(algorithm)
                            ? List.of("", totals(algorithm, mark -> " " + mark.word(), ", "))
                            : List.of())))
        .toString();
  }

  private boolean isTested(StudyAlgorithm algorithm) {
    return control.isPresent() && !isControl(algorithm);
  }

  private long timesBest(StudyAlgorithm algorithm) {
    return rankings.stream().filter(ranking -> isBest(ranking, algorithm)).count();
  }

  private String totals(StudyAlgorithm algorithm, Function<Mark, String> suffix, String separator) {
    List<Mark> marks =
        rankings.stream()
            .flatMap(ranking -> test(ranking, algorithm).stream())
            .map(Mark::of)
            .toList();
    return Stream.of(Mark.values())
        .map(mark -> Collections.frequency(marks, mark) + suffix.apply(mark))
        .collect(Collectors.joining(separator));
  }

  private static Optional<double[]> values(Ranking ranking, StudyAlgorithm algorithm) {
    return ranking.row(algorithm).map(row -> row.values(ranking.measure()));
  }

  private Optional<Double> spread(double[] values) {
    return Optional.of(statistic.spread.applyAsDouble(values))
        .filter(spread -> values.length > 1 && !spread.isNaN());
  }

  private DoubleStream centres(Ranking ranking) {
    return ranking.rows().stream()
        .map(row -> row.values(ranking.measure()))
        .mapToDouble(statistic.centre);
  }

  private double best(Ranking ranking) {
    return (ranking.measure().sign() > 0 ? centres(ranking).max() : centres(ranking).min())
        .orElseThrow();
  }

  private boolean isBest(Ranking ranking, StudyAlgorithm algorithm) {
    return values(ranking, algorithm)
        .filter(values -> ranking.areTied(statistic.centre.applyAsDouble(values), best(ranking)))
        .isPresent();
  }

  private Optional<Statistics.Comparison> test(Ranking ranking, StudyAlgorithm algorithm) {
    return control
        .filter(unused -> isTested(algorithm))
        .flatMap(base -> ranking.compare(algorithm, base));
  }
}
