package org.robustmo.moea;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.moeaframework.analysis.io.ResultFileReader;
import org.moeaframework.analysis.series.ResultEntry;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.NondominatedPopulation.DuplicateMode;
import org.robustmo.InvalidInputException;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.problem.internal.ProblemIndicator;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

/**
 * A robust indicator as an MOEA Framework indicator, for {@code IndicatorStatistics} and {@code
 * IndicatorCollector}. It needs no reference set. Immutable and thread-safe.
 *
 * <p>It uses the problem's robustness, scale and scenarios, and simulates each solution from its
 * variables. Give it an algorithm's whole population: {@code getResult()} filters by dominance on
 * the search objectives, which drops designs that matter under STR.
 */
public final class RobustIndicator implements org.moeaframework.core.indicator.Indicator {
  private final ProblemIndicator<Solution> delegate;

  private RobustIndicator(ProblemIndicator<Solution> delegate) {
    this.delegate = delegate;
  }

  /** The robust hypervolume, in the user's units. Higher is better. */
  public static RobustIndicator hypervolume(RobustProblem problem) {
    return of(problem, Indicator.hypervolume());
  }

  /** Any robust indicator. IGD also needs {@link #withTargets targets}. */
  public static RobustIndicator of(RobustProblem problem, Indicator indicator) {
    return new RobustIndicator(ProblemIndicator.of(problem, indicator));
  }

  /** These solutions, none dropped, in the type that the framework's tools ask for. */
  public static NondominatedPopulation unfiltered(Iterable<? extends Solution> solutions) {
    var population = new NondominatedPopulation((a, b) -> 0, DuplicateMode.ALLOW_DUPLICATES);
    solutions.forEach(population::add);
    return population;
  }

  /** Scores in fresh scenarios, independent of the search's, on the same scale. */
  public RobustIndicator withHoldout(Sampling sampling) {
    return new RobustIndicator(delegate.withHoldout(sampling));
  }

  /** Scores in these scenarios, on the same scale. */
  public RobustIndicator withScenarios(Scenarios scenarios) {
    return new RobustIndicator(delegate.withScenarios(scenarios));
  }

  /** Measures IGD to these points, one per row, in the user's units. */
  public RobustIndicator withTargets(double[]... targets) {
    return new RobustIndicator(delegate.withTargets(targets));
  }

  /** Changes any other setting, as in {@code withScorer(s -> s.withDirections(1024))}. */
  public RobustIndicator withScorer(UnaryOperator<Scorer> change) {
    return new RobustIndicator(delegate.withScorer(change));
  }

  /** The value with its standard error and warnings. */
  public Score score(Iterable<? extends Solution> solutions) {
    return delegate.score(solutions);
  }

  /**
   * Scores each entry of a result file from its variables alone, and drops none of its solutions.
   *
   * @throws InvalidInputException if the file is cut short, which the stock reader only mentions
   */
  public List<Score> scoreResultFile(Path file) throws IOException {
    List<Score> scores = new ArrayList<>();
    // Read by its own header, the file may come from a search with other objectives.
    try (var reader = new ResultFileReader(Files.newBufferedReader(file))) {
      for (ResultEntry entry : reader) {
        scores.add(score(entry.getPopulation()));
      }
      Check.that(
          !reader.getErrorHandler().isError() && !scores.isEmpty() && endsAnEntry(file),
          "%s is damaged, empty or cut short",
          file);
    }
    return scores;
  }

  private static boolean endsAnEntry(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .filter(line -> !line.isBlank())
          .reduce("", (earlier, later) -> later)
          .startsWith("#");
    }
  }

  /** The value of any solutions, such as an algorithm's whole population. */
  public double evaluate(Iterable<? extends Solution> solutions) {
    return score(solutions).value();
  }

  @Override
  public double evaluate(NondominatedPopulation approximationSet) {
    return score(approximationSet).value();
  }

  @Override
  public String getName() {
    return ProblemIndicator.nameOf(delegate.indicator());
  }
}
