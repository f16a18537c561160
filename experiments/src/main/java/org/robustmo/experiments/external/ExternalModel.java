package org.robustmo.experiments.external;

import java.util.Optional;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.spec.ModelSpec;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.problem.UncertainProblem;

/** A model that is a program of its own. */
public record ExternalModel(UncertainProblem<?> description, Program program, Signature signature)
    implements ModelSpec {
  @Override
  public OpenModel open(UncertainProblem<?> problem, Optional<ModelJournal> journal) {
    if (program.protocol() == Program.Protocol.LINES) {
      return new LineModel(problem, program, signature, journal);
    }
    var pool = new WorkerPool<>(program, number -> new JsonWorker(program, signature, number));
    UncertainProblem<?> served = new ExternalSimulator(pool).serving(problem);
    return new OpenModel() {
      @Override
      public UncertainProblem<?> problem() {
        return served;
      }

      @Override
      public void close() {
        pool.forEach(Worker::stop);
      }
    };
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
}
