package org.robustmo.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.math.Seeds;
import org.robustmo.moea.RobustProblem;
import org.robustmo.moea.SearchAlgorithmAdapter;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Formulation;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.internal.emoa.RacingEmoaSearch;
import org.robustmo.search.internal.emoa.RobustEmoaSearch;
import org.robustmo.search.internal.emoa.SurrogateEmoaSearch;
import org.robustmo.value.Robustness;

/**
 * SurrogateEMOA's median holdout hypervolume at three budgets, and its best rival's, as shares of
 * RobustEMOA's at full cost. Its argument is a pattern for the names of the problems.
 */
public final class SurrogateQuality {
  private static final int POPULATION = 40;
  private static final int SEEDS = 11;
  private static final int FULL_EVALUATIONS = 4_000;
  private static final List<Integer> BUDGETS = List.of(225, 750, 3_000);
  private static final Robustness ROBUSTNESS = Robustness.str(Risk.cvar(0.9));

  /** The median of a search's hypervolumes, and the share of all its designs that are feasible. */
  private record Score(double hypervolume, double feasible) {}

  private final UncertainProblem<double[]> problem;
  private final RobustProblem robust;
  private final Scenarios holdout;
  private final Scorer scorer;

  private SurrogateQuality(UncertainProblem<double[]> problem) {
    this.problem = problem;
    this.robust = RobustProblem.of(problem).withRobustness(ROBUSTNESS);
    int size = Math.min(1024, 4 * problem.scenarios().size());
    this.holdout = problem.withScenarios(Sampling.sobol(size).withSeed(99)).scenarios();
    this.scorer = Scorer.of(problem.scale(), ROBUSTNESS).withDirections(1024);
  }

  /** Prints a row for each problem whose name matches. */
  public static void main(String[] args) {
    Pattern wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    List<String> header = new ArrayList<>(List.of("Problem"));
    BUDGETS.forEach(budget -> header.addAll(List.of(budget.toString(), "Best rival")));
    header.add("Feasible");
    Markdown.header(header);
    Stream<UncertainProblem<double[]>> builtIn =
        BuiltIns.names().stream()
            .map(name -> name.replaceFirst("\\(.*", ""))
            .map(name -> BuiltIns.named(name.equals("lake") ? "lake(10)" : name));
    Stream.concat(builtIn, HeldBackProblems.all().stream())
        .filter(problem -> wanted.matcher(problem.name()).find())
        .forEach(problem -> Markdown.row(new SurrogateQuality(problem).row()));
  }

  private List<String> row() {
    Budget whole = Budget.ofEvaluations(FULL_EVALUATIONS);
    double full = score(() -> run(robust, new RobustEmoaSearch<>(), whole)).hypervolume;
    List<String> row = new ArrayList<>(List.of("`" + problem.name() + "`"));
    double feasible = 1;
    for (int simulations : BUDGETS) {
      Budget budget = Budget.ofSimulations(simulations);
      Score own = score(() -> run(robust, new SurrogateEmoaSearch<>(problem), budget));
      row.add(percent(own.hypervolume / full));
      row.add(percent(bestRival(simulations) / full));
      feasible = Math.min(feasible, own.feasible);
    }
    row.add(problem.violationCount() == 0 ? "" : percent(feasible));
    return row;
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f", 100 * share);
  }

  /** RacingEMOA takes part if the budget pays for one design in all the scenarios. */
  private double bestRival(int simulations) {
    Budget budget = Budget.ofSimulations(simulations);
    RobustProblem nominal = robust.withFormulation(Formulation.nominal());
    List<Score> rivals = new ArrayList<>();
    rivals.add(score(() -> run(nominal, new RobustEmoaSearch<>(), budget)));
    rivals.add(score(() -> nsgaInFourScenarios(simulations)));
    if (simulations >= problem.scenarios().size()) {
      rivals.add(score(() -> run(robust, new RacingEmoaSearch<>(), budget)));
    }
    return rivals.stream()
        .max(Comparator.comparingDouble(Score::hypervolume))
        .orElseThrow()
        .hypervolume;
  }

  private static List<Solution> run(
      RobustProblem searched, SearchAlgorithm<Solution> algorithm, Budget budget) {
    var adapter = new SearchAlgorithmAdapter(searched, algorithm, budget);
    adapter.setPopulationSize(POPULATION);
    adapter.run();
    return algorithm.result();
  }

  /** It ends its last generation, so it may have a little more than the budget. */
  private List<Solution> nsgaInFourScenarios(int simulations) {
    UncertainProblem<double[]> few =
        problem.withScenarios(Sampling.sobol(4)).withScale(problem.scale());
    var nsga = new NSGAII(RobustProblem.of(few).withRobustness(ROBUSTNESS));
    nsga.setInitialPopulationSize(POPULATION);
    nsga.run(simulations / 4);
    return nsga.getPopulation().asList();
  }

  private Score score(Supplier<List<Solution>> search) {
    double[] hypervolumes = new double[SEEDS];
    List<Boolean> feasible = new ArrayList<>();
    IntStream.range(0, SEEDS)
        .forEach(
            seed -> {
              PRNG.setSeed(Seeds.derive(seed + 1, 0));
              List<Outcomes> outcomes =
                  search.get().stream().map(each -> robust.simulate(each, holdout)).toList();
              hypervolumes[seed] = scorer.score(Indicator.hypervolume(), outcomes).value();
              outcomes.forEach(each -> feasible.add(each.isFeasible()));
            });
    return new Score(
        StatUtils.percentile(hypervolumes, 50),
        (double) feasible.stream().filter(each -> each).count() / feasible.size());
  }
}
