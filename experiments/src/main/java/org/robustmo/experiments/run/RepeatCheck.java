package org.robustmo.experiments.run;

import java.util.Arrays;
import java.util.Optional;
import org.robustmo.SimulationException;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;

/** Simulates one design twice, to find a broken or a random simulator before any run starts. */
public final class RepeatCheck {
  /** Where failures count as infeasible, a few designs may fail before one works. */
  private static final int DESIGNS_TRIED = 32;

  private RepeatCheck() {}

  /**
   * A warning if the two responses differ. A journal in the results folder keeps the finding, so
   * that it is paid for once.
   */
  public static Optional<String> of(ProblemSpec problem, OpenModels models) {
    Optional<ModelJournal> journal = models.journal(problem);
    // Loading may cost a call or two, which are then counted among those before the runs.
    journal.ifPresent(ModelJournal::load);
    Optional<String> known = journal.flatMap(each -> each.folder().repeatCheck());
    String difference = known.orElseGet(() -> check(models.problem(problem)).orElse(""));
    if (known.isEmpty()) {
      journal.ifPresent(each -> each.keepRepeatCheck(difference));
    }
    return difference.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the simulator of '%s' gave different answers to the same input: %s. Results will not repeat, and a search will favour lucky answers. Seed it from its input, or from the scenario's number with 'scenario-index: true'%s"
                .formatted(
                    problem.name(),
                    difference,
                    journal.isPresent()
                        ? ". The journal gives the first answer again whenever a request repeats; 'journal: false' asks afresh"
                        : ""));
  }

  private static <D> Optional<String> check(UncertainProblem<D> problem) {
    UncertainProblem<D> afresh = problem.withJournal(ModelJournal.NONE);
    String failure = "";
    for (int seed = 0; seed < DESIGNS_TRIED; seed++) {
      D design = problem.space().sample(seed);
      Outcomes first = problem.simulate(design);
      if (!first.isMissing() && first.penalised().cardinality() < first.size()) {
        return difference(problem, first, afresh.simulate(design));
      }
      failure = first.failures().get(0);
    }
    throw new SimulationException(
        "the simulator failed for each of the first "
            + DESIGNS_TRIED
            + " designs. The last failure: "
            + failure,
        null);
  }

  private static Optional<String> difference(
      UncertainProblem<?> problem, Outcomes first, Outcomes second) {
    if (second.isMissing() || !second.skipped().equals(first.skipped())) {
      return Optional.of("it failed only one of the two times");
    }
    for (int m = 0; m < first.objectiveCount(); m++) {
      for (int n = 0; n < first.size(); n++) {
        if (first.get(n, m) != second.get(n, m)) {
          return Optional.of(
              "'"
                  + problem.objectives().get(m).name()
                  + "' was "
                  + Numbers.exact(first.get(n, m))
                  + " and then "
                  + Numbers.exact(second.get(n, m)));
        }
      }
    }
    return Arrays.equals(first.violations(), second.violations())
        ? Optional.empty()
        : Optional.of("a constrained value changed");
  }
}
