package org.robustmo.experiments.external;

import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variables;
import org.robustmo.problem.internal.DesignTypes;

/** Processes, as the simulator of a problem. */
public record ExternalSimulator(Model<double[]> processes)
    implements Simulator<double[]>, Model<double[]> {
  /** The problem, whose calls go to these processes. */
  public UncertainProblem<?> serving(UncertainProblem<?> problem) {
    return DesignTypes.of(problem, Variables.class).orElseThrow().withSimulator(this);
  }

  @Override
  public void run(Calls<double[]> calls) throws CallFailure {
    processes.run(calls);
  }

  @Override
  public double[] simulate(double[] design, double[] scenario) throws CallFailure {
    return new OneCall(design, scenario, 1).responseOf(processes);
  }
}
