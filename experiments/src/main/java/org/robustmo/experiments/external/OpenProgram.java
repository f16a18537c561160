package org.robustmo.experiments.external;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.Repeatability;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.problem.UncertainProblem;

/** A program whose workers are ready for calls. Thread-safe. */
final class OpenProgram implements OpenModel {
  private final Supervisor supervisor;
  private final WorkerPool pool;
  private final UncertainProblem<?> problem;
  private final UncertainProblem<?> undivided;

  OpenProgram(
      UncertainProblem<?> described, Signature signature, Supervisor supervisor, WorkerPool pool) {
    this.supervisor = supervisor;
    this.pool = pool;
    UnaryOperator<Calls<double[]>> asSent =
        supervisor.program().protocol() == Program.Protocol.LINES
            ? signature::asNumbers
            : calls -> calls;
    this.problem = new ExternalSimulator(calls -> pool.run(asSent.apply(calls))).serving(described);
    this.undivided =
        new ExternalSimulator(calls -> pool.runUndivided(asSent.apply(calls))).serving(described);
  }

  @Override
  public UncertainProblem<?> problem() {
    return problem;
  }

  @Override
  public UncertainProblem<?> undivided() {
    return undivided;
  }

  @Override
  public void adapt(Repeatability found) {
    supervisor.adapt(found);
  }

  @Override
  public void restart() {
    pool.forEach(Worker::end);
  }

  @Override
  public void awaitQuiet() {
    if (supervisor.program().protocol() == Program.Protocol.LINES) {
      pool.forEach(Worker::awaitQuiet);
    }
  }

  @Override
  public Optional<String> desynchronisation() {
    return supervisor.desynchronisation();
  }

  @Override
  public Set<Long> takeLostProcesses() {
    return supervisor.takeLost();
  }

  @Override
  public Set<Path> overwrittenFiles() {
    return supervisor.overwritten();
  }

  @Override
  public boolean repeats(String line, String response) {
    double[] sent = Lines.numbers(line).orElse(new double[1]);
    int length = sent.length - (supervisor.program().scenarioIndex() ? 1 : 0);
    var call = new OneCall(Arrays.copyOf(sent, length), new double[0], (int) sent[sent.length - 1]);
    try {
      return Arrays.equals(call.responseOf(pool), Lines.numbers(response).orElse(null));
    } catch (CallFailure failure) {
      return false;
    }
  }

  @Override
  public void close() {
    pool.close();
    supervisor.folders().close();
  }
}
