package org.robustmo.experiments.algorithm;

import static org.robustmo.experiments.algorithm.Limit.FINE_GRID;
import static org.robustmo.experiments.algorithm.Limit.HYPERVOLUME;
import static org.robustmo.experiments.algorithm.Limit.NO_CONSTRAINTS;
import static org.robustmo.experiments.algorithm.Limit.REAL_VARIABLES;
import static org.robustmo.experiments.algorithm.Limit.REFERENCE_POINTS;

import org.robustmo.internal.Check;

/** Something that an algorithm needs of a search, and that can be told without running it. */
public enum Limit {
  /** Above five objectives, one step that selects by hypervolume takes too long to be of use. */
  HYPERVOLUME,
  /** It has at least one reference point for each objective, and a member for each point. */
  REFERENCE_POINTS,
  /** Its operators work on real numbers alone. */
  REAL_VARIABLES,
  /** It takes no notice of constraints. */
  NO_CONSTRAINTS,
  /** It numbers the cells of a fine grid with one integer. */
  FINE_GRID;

  private static final int MOST_FOR_HYPERVOLUME = 5;
  private static final int MOST_FOR_FINE_GRID = 3;

  /** A search, as its algorithm sees it. */
  public record Shape(int objectives, int constraints, boolean allReal, int population) {}

  /** Refuses a search that is beyond this limit. */
  void require(String algorithm, Shape shape) {
    int objectives = shape.objectives();
    switch (this) {
      case HYPERVOLUME ->
          Check.that(
              objectives <= MOST_FOR_HYPERVOLUME,
              "%s selects by hypervolume, and stalls above %d objectives. This search has %d",
              algorithm,
              MOST_FOR_HYPERVOLUME,
              objectives);
      case REFERENCE_POINTS ->
          Check.that(
              objectives >= 2 && objectives <= shape.population(),
              "%s needs at least 2 objectives, and no more than its population of %d. This search has %d",
              algorithm,
              shape.population(),
              objectives);
      case REAL_VARIABLES ->
          Check.that(shape.allReal(), "%s needs variables that are all real", algorithm);
      case NO_CONSTRAINTS ->
          Check.that(shape.constraints() == 0, "%s cannot handle constraints", algorithm);
      case FINE_GRID ->
          Check.that(
              objectives <= MOST_FOR_FINE_GRID,
              "the grid of %s overflows above %d objectives",
              algorithm,
              MOST_FOR_FINE_GRID);
    }
  }
}
