package org.robustmo.experiments.journal;

import org.robustmo.experiments.design.Design;

/**
 * One simulation that has been paid for.
 *
 * @param scenario has the errors that were drawn for this design, if there is output noise
 * @param number that of the scenario
 * @param outputs none if it failed
 * @param process tells apart the processes whose responses carry no id. It is 0 for any other
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Call(
    Purpose purpose,
    Design design,
    double[] scenario,
    int number,
    double[] outputs,
    double seconds,
    long process) {
  /** Whether the model gave no usable response. */
  public boolean hasFailed() {
    return outputs.length == 0;
  }

  /** Whether it is a response that a stray line could have given to the wrong request. */
  public boolean isProvisional() {
    return process != 0 && !hasFailed();
  }

  /** The same request, with these outputs. */
  public Call withOutputs(double[] other) {
    return new Call(purpose, design, scenario, number, other, seconds, process);
  }
}
