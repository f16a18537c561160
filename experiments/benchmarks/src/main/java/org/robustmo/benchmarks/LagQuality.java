package org.robustmo.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.math.Crowding;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.text.AlgorithmProperties;
import org.robustmo.moea.RobustProblem;
import org.robustmo.moea.SearchAlgorithmAdapter;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Budget;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.internal.OwnAlgorithm;
import org.robustmo.search.internal.Pacing;
import org.robustmo.value.Robustness;

/**
 * Compares the mean holdout hypervolume under the lag of 32 workers with that of one request at a
 * time, at an equal number of simulations. Results depend only on the lag, so no worker is needed.
 */
public final class LagQuality {
  private static final int LAG = 96;
  private static final int POPULATION = 20;
  private static final List<String> PROBLEMS =
      List.of("rocket-injector", "gmm", "disc-brake", "correlated-dtlz2", "deb-gupta-3", "tp2");

  private record Case(String algorithm, int simulations, int seeds) {}

  /**
   * Without a lag, a sequential method takes minutes for 150 experiments, and days for thousands.
   */
  private static final List<Case> CASES =
      List.of(
          new Case("RobustEMOA", 4_000, 100),
          new Case("RobustEMOA", 32_000, 20),
          new Case("RacingEMOA", 4_000, 30),
          new Case("RacingEMOA", 32_000, 8),
          new Case("RTEA", 4_000, 30),
          new Case("STR-HVI-UCB", 150, 1));

  private LagQuality() {}

  /** Takes a pattern, if only some of the cases are wanted, such as {@code RTEA 4000 gmm}. */
  public static void main(String[] args) {
    Pattern wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    List<String> header = new ArrayList<>(List.of("Algorithm", "Simulations", "Seeds"));
    header.addAll(PROBLEMS);
    Markdown.header(header);
    for (Case each : CASES) {
      List<String> cells =
          PROBLEMS.stream()
              .map(
                  problem ->
                      wanted
                              .matcher(each.algorithm() + " " + each.simulations() + " " + problem)
                              .find()
                          ? share(each, problem)
                          : "")
              .toList();
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        List<String> row =
            new ArrayList<>(
                List.of(
                    each.algorithm(),
                    Integer.toString(each.simulations()),
                    Integer.toString(each.seeds())));
        row.addAll(cells);
        Markdown.row(row);
      }
    }
  }

  /** The ratio of the means in percent, with its standard error. */
  private static String share(Case search, String problem) {
    SummaryStatistics inTurn = hypervolumes(search, problem, 1);
    SummaryStatistics lagged = hypervolumes(search, problem, LAG);
    double error = Math.sqrt((inTurn.getVariance() + lagged.getVariance()) / search.seeds());
    String share = String.format(Locale.ROOT, "%.1f", 100 * lagged.getMean() / inTurn.getMean());
    return search.seeds() > 1
        ? String.format(Locale.ROOT, "%s ± %.1f", share, 100 * error / inTurn.getMean())
        : share;
  }

  private static SummaryStatistics hypervolumes(Case search, String name, int lag) {
    UncertainProblem<double[]> builtIn = BuiltIns.named(name);
    UncertainProblem<double[]> searched =
        builtIn.withScenarios(Sampling.sobol(16)).withScale(builtIn.scale());
    Scenarios holdout = builtIn.withScenarios(Sampling.sobol(128).withSeed(99)).scenarios();
    Robustness robustness =
        search.algorithm().equals("RTEA")
            ? Robustness.rts(Risk.mean())
            : Robustness.str(Risk.cvar(0.9));
    Scorer scorer = Scorer.of(builtIn.scale(), robustness).withDirections(256);
    OwnAlgorithm own = OwnAlgorithm.named(search.algorithm()).orElseThrow();
    var statistics = new SummaryStatistics();
    for (int seed = 1; seed <= search.seeds(); seed++) {
      PRNG.setSeed(Seeds.derive(seed, 0));
      RobustProblem problem = RobustProblem.of(searched).withRobustness(robustness).withLag(lag);
      SearchAlgorithm<Solution> algorithm =
          own.create(
              new OwnAlgorithm.Setup(searched, POPULATION, new AlgorithmProperties(Map.of())));
      var adapter =
          new SearchAlgorithmAdapter(
              problem, algorithm, Budget.ofSimulations(search.simulations()));
      adapter.setPopulationSize(POPULATION);
      adapter.run();
      List<Solution> result =
          own.pacing() == Pacing.EXPERIMENTS
              ? algorithm.result()
              : Crowding.cut(algorithm.result(), Solution::getObjectiveValues, POPULATION);
      List<Outcomes> outcomes =
          result.stream().map(each -> problem.simulate(each, holdout)).toList();
      statistics.addValue(scorer.score(Indicator.hypervolume(), outcomes).value());
    }
    return statistics;
  }
}
