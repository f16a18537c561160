package org.robustmo.problem;

/** What becomes of a scenario in which the simulator fails, once any retries have failed too. */
public enum OnFailure {
  /** The work stops with a {@link org.robustmo.SimulationException}. This is the default. */
  STOP,
  /** See {@link UncertainProblem#withFailuresAsInfeasible}. */
  INFEASIBLE,
  /** See {@link UncertainProblem#withFailuresPenalised}. */
  PENALISE,
  /** See {@link UncertainProblem#withFailuresAtReference}. */
  REFERENCE,
  /** See {@link UncertainProblem#withFailuresSkipped}. */
  SKIP;

  boolean canMakeInfeasible() {
    return this == INFEASIBLE || this == SKIP;
  }

  /** The word by which checkpoints know it. */
  String definition() {
    return switch (this) {
      case STOP -> "false";
      case INFEASIBLE -> "true";
      case REFERENCE -> "penalised";
      case PENALISE, SKIP -> name();
    };
  }
}
