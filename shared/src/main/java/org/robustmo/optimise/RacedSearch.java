package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.robustmo.decision.Candidates;
import org.robustmo.optimise.Specification.Limit;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Violations;
import org.robustmo.search.internal.emoa.RacingEmoaSearch;

/** RacingEMOA, for a problem that no surrogate model can take. Its tests have no screen. */
final class RacedSearch<S> implements Search<S> {
  /** After a failed test, the next design has at least so many more standard deviations of room. */
  private static final double SAFER = 0.2;

  private final Task task;
  private final DirectContext<S> context;
  private final UncertainProblem<?> problem;
  private final Map<List<String>, Outcomes> complete;
  private final List<S> first;
  private final RacingEmoaSearch<S> racing = new RacingEmoaSearch<>();
  private double neededRoom = Double.NEGATIVE_INFINITY;

  /**
   * Starts from these designs, and plans by the context's budget.
   *
   * @param complete comes to hold the outcomes of each design that meets all the search scenarios
   */
  RacedSearch(
      Task task, DirectContext<S> context, Map<List<String>, Outcomes> complete, List<S> first) {
    this.task = task;
    this.context = context;
    this.problem = context.evaluator().problem();
    this.complete = complete;
    this.first = first;
  }

  @Override
  public void run(LongSupplier callsLeft, Runnable afterStep) {
    try {
      racing.initialise(context, first);
      while (callsLeft.getAsLong() > 0 && racing.step()) {
        afterStep.run();
      }
      context.evaluator().queue().receiveAll();
    } finally {
      context.evaluator().queue().cancel();
    }
  }

  /** Those of the population that have met all the scenarios or, until some have, any that have. */
  @Override
  public List<Found<S>> front() {
    List<List<String>> members =
        racing.result().stream()
            .map(context.problem()::format)
            .filter(complete::containsKey)
            .toList();
    return found(members.isEmpty() ? List.copyOf(complete.keySet()) : members);
  }

  private List<Found<S>> found(List<List<String>> designs) {
    List<Found<S>> found = new ArrayList<>();
    for (List<String> design : designs.stream().distinct().toList()) {
      Optional.ofNullable(complete.get(design))
          .ifPresent(outcomes -> found.add(new Found<>(context.parse(design), outcomes)));
    }
    return found;
  }

  private double[] valuesOf(String output, Outcomes outcomes) {
    int k = problem.outputs().indexOf(output);
    return k < outcomes.objectiveCount() ? outcomes.column(k) : outcomes.output(output);
  }

  /** The least distance of a mean from its limit, in standard deviations. */
  private double room(Outcomes outcomes) {
    double room = outcomes.failedScenarios() > 0 && outcomes.skipped().isEmpty() ? -1e9 : 1e9;
    for (Limit limit : task.specification().limits()) {
      double[] values = valuesOf(limit.name(), outcomes);
      double[] slacks = Arrays.stream(values).map(limit::slack).filter(Double::isFinite).toArray();
      double own = StatUtils.mean(slacks) / Math.sqrt(StatUtils.variance(slacks));
      room = Double.isNaN(own) ? room : Math.min(room, own);
    }
    return room;
  }

  /** The best of those that the search holds to be feasible, or else the one with most room. */
  @Override
  public Optional<Found<S>> favourite() {
    List<Found<S>> safer =
        found(List.copyOf(complete.keySet())).stream()
            .filter(each -> room(each.outcomes()) > neededRoom)
            .toList();
    if (safer.isEmpty() || task.specification().isEmpty()) {
      return Optional.empty();
    }
    Comparator<Integer> byRisk =
        Candidates.of(problem.scale(), safer.stream().map(Found::outcomes).toList())
            .byRisk(task.specification().objective(), task.robustness());
    return IntStream.range(0, safer.size())
        .boxed()
        .filter(i -> qualifies(safer.get(i)))
        .min(byRisk)
        .map(safer::get)
        .or(() -> safer.stream().max(Comparator.comparingDouble(each -> room(each.outcomes()))));
  }

  /** As the search judges it, with its margin for the scenarios that it has not seen. */
  private boolean qualifies(Found<S> design) {
    Outcomes outcomes = design.outcomes();
    if (!outcomes.isFeasible() || outcomes.failedScenarios() > 0) {
      return outcomes.isFeasible();
    }
    List<double[]> limited =
        problem.constraints().stream().map(each -> valuesOf(each.name(), outcomes)).toList();
    return Arrays.stream(
            Violations.inSearch(
                problem.constraints(), limited, outcomes.probabilities(), problem.holdsBack()))
        .allMatch(violation -> violation == 0);
  }

  @Override
  public Optional<Proposal<S>> propose(long calls, int failedTests) {
    return task.plan(calls, failedTests, 1)
        .flatMap(
            plan ->
                favourite().map(each -> new Proposal<>(each.solution(), plan, Optional.empty())));
  }

  @Override
  public void learn(S solution, List<Evidence.Row> rows, long calls) {
    Optional.ofNullable(complete.get(context.problem().format(solution)))
        .ifPresent(outcomes -> neededRoom = room(outcomes) + (task.isExact() ? 0 : SAFER));
  }

  @Override
  public List<Evidence.Row> worstCases(S solution, long calls) {
    return List.of();
  }

  @Override
  public void finish() {}

  @Override
  public Assessment.Basis basis() {
    return Assessment.Basis.SEARCHED;
  }

  /** Without a model, nothing says that more calls would not help. */
  @Override
  public boolean isSettled() {
    return false;
  }

  @Override
  public List<PredictionError> errors() {
    return List.of();
  }

  @Override
  public String name() {
    return racing.name();
  }
}
