package org.robustmo.experiments.framework;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.study.StudyReader;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Seeds;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.internal.sequential.ExperimentPlanner;

/** Decides, without calling the user's model, whether an algorithm can work on a problem. */
public final class CompatibilityCheck {
  /**
   * Beyond this, one step of an algorithm that selects by hypervolume takes too long to be of use.
   */
  private static final int MOST_FOR_HYPERVOLUME = 5;

  private static final List<String> BY_HYPERVOLUME = List.of("SMSEMOA", "IBEA");
  private static final List<String> ONE_MEMBER_PER_OBJECTIVE =
      List.of("NSGAIII", "UNSGAIII", "RVEA", "DBEA", "MOEAD");

  private CompatibilityCheck() {}

  /**
   * Refuses the pairings that would stall or exhaust memory, which a rehearsal could not safely
   * show.
   */
  public static void requireTractable(String algorithm, int objectives, Search search) {
    int population = search.population();
    Check.that(
        !algorithm.equals("RobustEMOA") || !search.id().algorithm().hasPreferences(),
        "RobustEMOA has preferences of its own. Leave out 'preferences', and set its property 'directions'");
    Check.that(
        !BY_HYPERVOLUME.contains(algorithm) || objectives <= MOST_FOR_HYPERVOLUME,
        "%s selects by hypervolume, and stalls above %d objectives. This search has %d",
        algorithm,
        MOST_FOR_HYPERVOLUME,
        objectives);
    Check.that(
        !ONE_MEMBER_PER_OBJECTIVE.contains(algorithm)
            || (objectives >= 2 && objectives <= population),
        "%s needs at least 2 objectives, and no more than its population of %d. This search has %d",
        algorithm,
        population,
        objectives);
  }

  /** The most divisions of the simplex that give no more reference points than the population. */
  public static int divisions(int objectives, int population) {
    int divisions = 1;
    for (double points = objectives;
        points * (objectives + divisions) / (divisions + 1) <= population;
        divisions++) {
      points = points * (objectives + divisions) / (divisions + 1);
    }
    return divisions;
  }

  /**
   * Runs two generations on a stand-in, and refuses the search if they fail.
   *
   * @param run runs a search on a problem, in which one scenario gives the algorithm's objectives
   */
  public static void rehearse(
      Search search, int objectives, BiConsumer<Search, UncertainProblem<?>> run) {
    if (search.method().isPresent()) {
      // Whether a sequential method suits a problem is settled when it is set up.
      var unused =
          new ExperimentPlanner(
              search.method().get().plan().settings(),
              search.id().problem().problem(),
              StudyReader.DEFAULT_ROBUSTNESS,
              Runnable::run);
      return;
    }
    var brief =
        new Search(
            search.id(),
            search.population(),
            Math.min(search.evaluations(), 2 * search.population()),
            search.method());
    try {
      run.accept(brief, standIn(search.id().problem().problem(), objectives));
    } catch (RuntimeException e) {
      Throwable cause = e;
      while (cause.getCause() != null && !(cause instanceof InvalidInputException)) {
        cause = cause.getCause();
      }
      boolean explained = cause instanceof InvalidInputException;
      throw new InvalidInputException(
          explained
              ? String.valueOf(cause.getMessage())
              : "it fails on a problem of this shape: " + cause,
          e);
    }
  }

  /** A problem with the same designs and number of constraints, whose outputs are random. */
  private static <D> UncertainProblem<D> standIn(UncertainProblem<D> problem, int objectives) {
    UncertainProblem.Builder builder = UncertainProblem.builder(problem.name());
    int constraints = problem.violationCount();
    IntStream.range(0, objectives).forEach(m -> builder.minimise("f" + m));
    IntStream.range(0, constraints)
        .forEach(c -> builder.constraint(Constraint.atMost("c" + c, 0.9)));
    UniformRandomProvider random = Seeds.generator(0);
    return builder.build(
        problem.space(), (design, scenario) -> random.doubles(objectives + constraints).toArray());
  }
}
