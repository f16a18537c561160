package org.robustmo.experiments.framework;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.study.StudyBudget;
import org.robustmo.internal.Check;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.sequential.SequentialMethod;

/** One run, with the size of its population and the number of designs that it may evaluate. */
public record Search(RunId id, int population, int evaluations, Optional<SequentialMethod> method) {
  /** The search that the budget pays for. A sequential method needs no whole generations. */
  public static Search of(RunId id, StudyBudget budget) {
    Optional<SequentialMethod> method =
        id.algorithm().sequentialMethod(id.problem(), budget.population());
    if (method.isPresent()) {
      Check.that(
          budget.amount() <= Surrogate.MOST_ROWS,
          "a sequential method makes at most %d experiments, but '%s' is %d",
          Surrogate.MOST_ROWS,
          budget.key(),
          budget.amount());
      return new Search(id, budget.population(), (int) budget.amount(), method);
    }
    int simulationsEach =
        id.algorithm().usesOneScenario() ? 1 : id.problem().problem().scenarios().size();
    return new Search(id, budget.population(), budget.evaluations(simulationsEach), method);
  }

  /** The searches of these runs. Seeds share their method, whose candidates may be many. */
  public static List<Search> allOf(List<RunId> runs, StudyBudget budget) {
    Map<RunId, Search> ofFirstSeed = new HashMap<>();
    List<Search> searches = new ArrayList<>();
    for (RunId id : runs) {
      Search first =
          ofFirstSeed.computeIfAbsent(
              new RunId(id.problem(), id.algorithm(), 1), key -> of(key, budget));
      searches.add(new Search(id, first.population, first.evaluations, first.method));
    }
    return searches;
  }

  /** The evaluations of one generation, after which the search has a new answer. */
  public int stride() {
    return method.isPresent() ? 1 : population;
  }

  /** The number of whole generations, the first population included. */
  public int generations() {
    return evaluations / stride();
  }
}
