package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.internal.math.Order;

/**
 * The algorithms across several problems by one measure, ranked on each by their medians. All the
 * values of a sweep count as one problem.
 *
 * @param algorithms those that have runs on every problem
 */
public record MeanRanks(
    RunScore.Measure measure,
    List<StudyAlgorithm> algorithms,
    Optional<StudyAlgorithm> control,
    Friedman test) {
  /** The ranks, if there are two such algorithms and two problems. */
  static Optional<MeanRanks> of(Study study, List<Ranking> rankings) {
    List<StudyAlgorithm> algorithms =
        study.algorithms().stream()
            .filter(
                algorithm ->
                    rankings.stream().allMatch(ranking -> ranking.row(algorithm).isPresent()))
            .toList();
    Map<String, List<double[]>> medians =
        rankings.stream()
            .collect(
                Collectors.groupingBy(
                    ranking -> ranking.problem().baseName(),
                    LinkedHashMap::new,
                    Collectors.mapping(
                        ranking -> medians(ranking, algorithms), Collectors.toList())));
    if (medians.size() < 2 || algorithms.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        new MeanRanks(
            rankings.get(0).measure(),
            algorithms,
            study.control().filter(algorithms::contains),
            new Friedman(medians.values().stream().map(Friedman::pooled).toList())));
  }

  /** They are turned so that larger is better. */
  private static double[] medians(Ranking ranking, List<StudyAlgorithm> algorithms) {
    RunScore.Measure measure = ranking.measure();
    return Statistics.tied(
        algorithms.stream()
            .mapToDouble(each -> measure.sign() * ranking.row(each).orElseThrow().median(measure))
            .toArray(),
        ranking.unit());
  }

  /** Demšar's least number. Of two algorithms, five wins in five would still be no evidence. */
  private int problemsNeeded() {
    return algorithms.size() == 2 ? 6 : 5;
  }

  /** Whether the tests say anything. */
  public boolean hasEnoughProblems() {
    return test.problems() >= problemsNeeded();
  }

  /** Whether Friedman's test finds a difference, without which the later tests do not count. */
  public boolean differ() {
    return hasEnoughProblems() && test.p() <= Statistics.LEVEL;
  }

  /** The measure, in words. */
  public String title() {
    return "Mean ranks by "
        + measure.indicator()
        + " under "
        + measure.robustness()
        + ", on "
        + test.problems()
        + " problems (1 is the best)";
  }

  /** What Friedman's test finds, in a sentence or two. */
  public String finding() {

    if (!hasEnoughProblems()) {
      return "There are too few problems to tell whether the algorithms differ: Friedman's test needs at least "
          + problemsNeeded()
          + ".";
    }
    return "Friedman's test "
        + (differ() ? "finds that the algorithms differ" : "cannot tell the algorithms apart")
        + p()
        + ".";
  }

  private String p() {
    return (test.isBound() ? " (p ≤ " : " (p = ") + Digits.of(test.p(), 2) + ")";
  }

  /** The figures that a paper quotes. */
  public String statistics() {
    int freedom = algorithms.size() - 1;
    return "Friedman's chi-squared is "
        + Digits.of(test.chiSquared(), 4)
        + ", and Iman and Davenport's F("
        + freedom
        + ", "
        + freedom * (test.problems() - 1)
        + ") is "
        + (Double.isFinite(test.imanDavenport()) ? Digits.of(test.imanDavenport(), 4) : "infinite")
        + p()
        + ". Nemenyi's critical difference is "
        + Digits.of(test.criticalDifference(), 3)
        + ".";
  }

  /** The header, and then the algorithms, the best first. A list stands for its elements. */
  public List<List<Object>> table() {
    Map<Integer, Friedman.PostHoc> tests = new HashMap<>();
    control.ifPresent(
        base ->
            test.against(algorithms.indexOf(base))
                .forEach(each -> tests.put(each.algorithm(), each)));
    List<Double> ranks = test.meanRanks();
    List<List<Object>> table = new ArrayList<>();
    table.add(
        List.of(
            "Algorithm",
            "Mean rank",
            control.isPresent()
                ? List.of("z", "p", "p after Holm", "Against the control")
                : List.of()));
    for (int i : Order.ascending(algorithms.size(), ranks::get)) {
      Friedman.PostHoc own = tests.get(i);
      table.add(
          List.of(
              algorithms.get(i).label(),
              ranks.get(i),
              own != null
                  ? List.of(own.z(), own.p(), own.adjusted(), verdict(own))
                  : control.isPresent() ? List.of("", "", "", "control") : List.of()));
    }
    return table;
  }

  private String verdict(Friedman.PostHoc own) {
    if (!hasEnoughProblems()) {
      return "too few problems";
    }
    return !differ() || !own.isSignificant() ? "not told apart" : own.z() > 0 ? "better" : "worse";
  }
}
