package org.robustmo.problem;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.model.CallCounter;
import org.robustmo.internal.model.Decorators;
import org.robustmo.internal.model.FailurePolicy;
import org.robustmo.internal.model.Model;
import org.robustmo.internal.model.Outputs;
import org.robustmo.internal.model.Simulation;
import org.robustmo.internal.model.Simulators;
import org.robustmo.scenario.Scenarios;

/**
 * Calls a problem's simulator. Every call that RobustMO makes goes through {@link #simulate}.
 *
 * @param lock is held while simulating, unless the simulator is thread-safe
 * @param executor shares out one design's scenarios, if there is one
 * @param counter counts every call, if there is one
 * @param journal keeps the responses, if there is one
 */
record ModelCaller<D>(
    Model<D> simulator,
    @Nullable Object lock,
    int retries,
    OnFailure onFailure,
    @Nullable Executor executor,
    @Nullable CallCounter counter,
    @Nullable Journal journal) {
  static <D> ModelCaller<D> of(Model<D> simulator, @Nullable Object lock) {
    return new ModelCaller<>(simulator, lock, 0, OnFailure.STOP, null, null, null);
  }

  @SuppressWarnings("unchecked") // A simulator that is a Model takes the same designs as both.
  static <D> Model<D> asModel(Simulator<D> simulator) {
    if (simulator instanceof Model<?> own) {
      return (Model<D>) own;
    }
    return simulator instanceof BatchSimulator<D> batch
        ? Simulators.batched(batch::simulateAll)
        : Simulators.oneByOne(simulator::simulate);
  }

  /** Charges one call for each scenario, and simulates the design. */
  Outputs simulate(Definition<D> definition, D design, Scenarios scenarios) {
    CallCounter charged = counter == null ? CallCounter.unlimited() : counter;
    return simulate(definition, design, scenarios, charged, charged.reserve(0, scenarios.size()));
  }

  /**
   * Simulates a design for which one call in each scenario has been charged. A call passes through
   * the retries, the journal, the noise and the lock, in that order, and then reaches the
   * simulator.
   *
   * @param spare how many more calls may be made in retries
   */
  Outputs simulate(
      Definition<D> definition, D design, Scenarios scenarios, CallCounter charged, long spare) {
    Model<D> noisy = definition.perturbations().around(locked());
    try (Journal.Entry entry =
        journal == null ? null : journal.open(definition.space().format(design), scenarios)) {
      Model<D> model = entry == null ? noisy : new Journalled<>(noisy, entry);
      var policy = new FailurePolicy(retries, onFailure.ends());
      return new Simulation<>(definition.job(design, scenarios), model, policy, charged, spare)
          .run(executor);
    }
  }

  /** The simulator, behind its lock. */
  Model<D> locked() {
    return lock == null ? simulator : Decorators.synchronised(simulator, lock);
  }

  /**
   * Whether the model is fitted to observations, and so draws each design's outcomes on their own.
   */
  boolean isFitted() {
    return simulator instanceof Posterior;
  }

  ModelCaller<D> withRetries(int count) {
    Check.between("the number of retries", count, 0, 100);
    return new ModelCaller<>(simulator, lock, count, onFailure, executor, counter, journal);
  }

  ModelCaller<D> withOnFailure(OnFailure rule) {
    return new ModelCaller<>(simulator, lock, retries, rule, executor, counter, journal);
  }

  ModelCaller<D> withExecutor(Executor helpers) {
    Check.that(
        lock == null,
        "an executor would gain nothing, since threads take turns to call this model. Declare it threadSafe() in its builder");
    return new ModelCaller<>(simulator, null, retries, onFailure, helpers, counter, journal);
  }

  /** A simulator that is a {@link Model} is one of ours, and takes whatever lock it needs. */
  ModelCaller<D> withSimulator(Simulator<D> other) {
    Object needed = other instanceof Model<?> ? null : lock;
    return new ModelCaller<>(
        asModel(other), needed, retries, onFailure, executor, counter, journal);
  }

  ModelCaller<D> withCounter(CallCounter other) {
    return new ModelCaller<>(simulator, lock, retries, onFailure, executor, other, journal);
  }

  ModelCaller<D> withJournal(@Nullable Journal other) {
    return new ModelCaller<>(simulator, lock, retries, onFailure, executor, counter, other);
  }
}
