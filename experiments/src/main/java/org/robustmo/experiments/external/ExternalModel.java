package org.robustmo.experiments.external;

import java.util.Optional;
import java.util.function.Supplier;
import org.robustmo.experiments.digest.ModelFiles;
import org.robustmo.experiments.spec.ModelSpec;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.Workspace;
import org.robustmo.problem.UncertainProblem;

/**
 * A model that is a program of its own.
 *
 * @param fileProtocol is there if that is the program's protocol
 */
public record ExternalModel(
    UncertainProblem<?> description,
    Program program,
    Signature signature,
    ModelFiles files,
    Optional<FileProtocol> fileProtocol)
    implements ModelSpec {
  @Override
  public OpenModel open(UncertainProblem<?> problem, Workspace where) {
    return open(problem, where, program.workers());
  }

  @Override
  public OpenModel openOneWorker(UncertainProblem<?> problem, Workspace where) {
    return open(problem, where, 1);
  }

  private OpenModel open(UncertainProblem<?> problem, Workspace where, int count) {
    var supervisor = new Supervisor(program, where);
    Supplier<Worker> workers =
        switch (program.protocol()) {
          case LINES -> () -> new LineWorker(supervisor, signature.outputs());
          case JSON, JSON_ONE_BY_ONE -> () -> new JsonWorker(supervisor, signature);
          case FILES -> () -> new FileWorker(supervisor, fileProtocol.orElseThrow());
        };
    return new OpenProgram(
        problem, signature, supervisor, new WorkerPool(count, workers, supervisor.turns()));
  }

  @Override
  public boolean isExternal() {
    return true;
  }

  @Override
  public int workers() {
    return program.workers();
  }

  @Override
  public boolean isToldScenarioNumbers() {
    return program.scenarioIndex();
  }

  @Override
  public boolean canDesynchronise() {
    return program.protocol() == Program.Protocol.LINES;
  }

  @Override
  public boolean takesBatches() {
    return program.protocol() == Program.Protocol.JSON;
  }
}
