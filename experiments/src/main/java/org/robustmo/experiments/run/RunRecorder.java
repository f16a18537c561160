package org.robustmo.experiments.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.robustmo.SimulationException;
import org.robustmo.experiments.framework.RunListener;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.store.Cost;
import org.robustmo.experiments.store.Failures;
import org.robustmo.experiments.store.ModelCalls;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.Snapshot;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.experiments.table.Designs;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.DesignTypes;
import org.robustmo.search.internal.Pacing;
import org.robustmo.value.Robustness;

/**
 * Follows one search: counts what it spends, takes snapshots, and stores the set that is scored.
 */
final class RunRecorder implements RunListener {
  private static final int SNAPSHOTS = 10;
  private static final int MOST_SINGLE_STEPS = 100;
  private static final int MOST_NOMINAL_FAILURES = 3;
  private static final int CURVE_DIRECTIONS = 1024;
  private static final List<Indicator> CURVES = List.of(Indicator.hypervolume(), Indicator.r2());

  private final Search search;
  private final boolean scoresAll;
  private final Progress progress;
  private final OutcomeCache cache;
  private final Map<Robustness, Scorer> scorers = new LinkedHashMap<>();
  private final Set<List<String>> tried = new LinkedHashSet<>();
  private final List<Snapshot> curves = new ArrayList<>();

  /** By the evaluations so far. Of two with the same count, the later stands. */
  private final Map<Long, List<List<String>>> snapshots = new LinkedHashMap<>();

  private final Evaluator<?> searching;
  private final Evaluator<?> scoring;
  private final Evaluator<?> holdout;
  private final long startNanos = System.nanoTime();

  /** As of the last design that was noted; the account may already hold the next. */
  private long evaluations;

  private long simulations;
  private long reported;
  private long nextSnapshot;
  private Failures failures = Failures.NONE;

  RunRecorder(Study study, Search search, Progress progress) {
    StudyProblem problem = search.id().problem();
    this.search = search;
    this.scoresAll = study.scoresAll();
    this.progress = progress;
    this.cache =
        new OutcomeCache(
            problem.problem(),
            scoresAll ? Long.MAX_VALUE : 2L * search.population(),
            design -> simulate(design, ScenarioSet.SEARCH));
    this.searching = Evaluator.of(search.id().algorithm().searched(problem), search.limit());
    this.scoring = Evaluator.of(problem.problem(), Budget.UNLIMITED);
    this.holdout = Evaluator.of(problem.problem(), Budget.UNLIMITED);
    // An algorithm that chooses its scenarios can spend less on its search than its snapshots cost.
    boolean dear = search.pacing() == Pacing.FREE && problem.simulator().isPresent();
    this.nextSnapshot = study.snapshots().orElse(!dear) ? markAfter(0) : Long.MAX_VALUE;
    for (Robustness robustness : study.robustness()) {
      Scorer scorer = problem.scorer(robustness).withExecutor(Runnable::run);
      // A regret is a small difference, which few directions would drown in error.
      scorers.put(
          robustness,
          problem.best(robustness).isEmpty() ? scorer.withDirections(CURVE_DIRECTIONS) : scorer);
    }
  }

  @Override
  public Evaluator<?> account() {
    return searching;
  }

  @Override
  public synchronized void evaluated(List<String> design, Outcomes outcomes) {
    catchUp();
    failures = failures.plus(Failures.of(outcomes));
    if (isWhole(outcomes)) {
      cache.put(design, outcomes);
    }
    if (scoresAll) {
      tried.add(design);
    }
  }

  private void catchUp() {
    evaluations = searching.evaluations();
    simulations = searching.simulations();
    for (; reported < search.progress(evaluations, simulations); reported++) {
      progress.evaluated();
    }
  }

  /** Any other scenarios, even as many, have other probabilities than this very object. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isWhole(Outcomes outcomes) {
    return outcomes.probabilities() == scoring.problem().scenarios().probabilities();
  }

  @Override
  public synchronized void offer(Supplier<List<List<String>>> answer) {
    long done = search.progress(evaluations, simulations);
    if (done >= nextSnapshot && done < search.evaluations()) {
      List<List<String>> designs = scoresAll ? List.copyOf(tried) : answer.get();
      if (!designs.isEmpty()) {
        snapshot(designs);
        nextSnapshot = markAfter(done);
      }
    }
  }

  /** Stores the run, given the search's final answer, and returns what it cost. */
  Cost finish(List<List<String>> answer, RunDraft draft) throws IOException {
    StudyProblem problem = search.id().problem();
    catchUp();
    List<List<String>> scored = scoresAll ? List.copyOf(tried) : answer;
    Check.that(
        !answer.isEmpty() && !scored.isEmpty(),
        "the algorithm returned no solutions, after %d evaluations",
        evaluations);
    draft.writeDesigns(scored);
    draft.writeOutcomes(ScenarioSet.SEARCH, snapshot(scored));
    if (problem.holdout().isPresent()) {
      draft.writeOutcomes(
          ScenarioSet.HOLDOUT,
          scored.stream().map(design -> simulate(design, ScenarioSet.HOLDOUT)).toList());
    }
    writeNominal(scored, draft);
    draft.writeSnapshots(curves);
    var csv = new CsvWriter("set", "design", problem.problem().space().names());
    snapshots.forEach(
        (count, designs) ->
            IntStream.range(0, designs.size())
                .forEach(i -> csv.row(count, Designs.name(i), designs.get(i))));
    Files.writeString(draft.folder().resolve("snapshots.csv"), csv.toString());
    return cost();
  }

  /** These are only for a chart. A mean scenario may mean nothing to the model, so it may fail. */
  private void writeNominal(List<List<String>> designs, RunDraft draft) throws IOException {
    UncertainProblem<?> problem = scoring.problem();
    List<Outcomes> nominal = new ArrayList<>();
    try {
      for (List<String> design : designs) {
        nominal.add(DesignTypes.simulateSaved(problem, design, problem.uncertainty().nominal()));
        if (nominal.size() == MOST_NOMINAL_FAILURES
            && nominal.stream().allMatch(Outcomes::isMissing)) {
          return;
        }
      }
    } catch (SimulationException e) {
      return;
    }
    draft.writeNominal(nominal);
  }

  Cost cost() {
    return new Cost(
        searching.evaluations(),
        searching.simulations(),
        Math.rint((System.nanoTime() - startNanos) / 1e6) / 1e3,
        failures,
        new ModelCalls(searching.modelCalls(), scoring.modelCalls(), holdout.modelCalls()));
  }

  private Outcomes simulate(List<String> design, ScenarioSet scenarios) {
    Evaluator<?> account = scenarios == ScenarioSet.HOLDOUT ? holdout : scoring;
    Outcomes outcomes =
        DesignTypes.simulateSaved(account.problem(), design, scenarios.in(search.id().problem()));
    failures = failures.plus(Failures.of(outcomes));
    return outcomes;
  }

  private List<Outcomes> snapshot(List<List<String>> designs) {
    List<Outcomes> outcomes = designs.stream().map(cache::get).toList();
    snapshots.put(evaluations, designs);
    curves.removeIf(each -> each.evaluations() == evaluations && each.simulations() == simulations);
    scorers.forEach(
        (robustness, scorer) -> {
          List<Score> scores = scorer.compare(CURVES, List.of(outcomes)).get(0);
          for (int i = 0; i < CURVES.size(); i++) {
            curves.add(
                new Snapshot(
                    evaluations,
                    simulations,
                    robustness.toString(),
                    CURVES.get(i).toString(),
                    scores.get(i).value()));
          }
        });
    return outcomes;
  }

  /**
   * Snapshots fall on whole generations, at 1%, 4%, 9%, … of the budget: searches improve early. A
   * short sequential search has one after every step.
   */
  private long markAfter(long done) {
    if (search.pacing() == Pacing.EXPERIMENTS && search.evaluations() <= MOST_SINGLE_STEPS) {
      return done + 1;
    }
    return IntStream.rangeClosed(1, SNAPSHOTS)
        .mapToLong(
            i ->
                Math.max(1, (long) search.generations() * i * i / (SNAPSHOTS * SNAPSHOTS))
                    * search.stride())
        .filter(mark -> mark > done)
        .findFirst()
        .orElse(Long.MAX_VALUE);
  }
}
