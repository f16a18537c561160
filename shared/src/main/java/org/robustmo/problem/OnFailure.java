package org.robustmo.problem;

import org.robustmo.internal.model.FailurePolicy;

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

  FailurePolicy.Scope ends() {
    return switch (this) {
      case STOP -> FailurePolicy.Scope.ALL;
      case INFEASIBLE -> FailurePolicy.Scope.DESIGN;
      case PENALISE, REFERENCE, SKIP -> FailurePolicy.Scope.SCENARIO;
    };
  }
}
