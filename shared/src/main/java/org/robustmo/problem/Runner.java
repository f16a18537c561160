package org.robustmo.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.model.Batch;

/**
 * How a model's simulator is called.
 *
 * @param lock held while simulating, unless the simulator is thread-safe
 * @param executor shares out one design's scenarios, if there is one
 * @param changes says in words how a design is changed before the simulator sees it
 * @param counter counts every call, if there is one
 * @param journal keeps the answers, if there is one
 */
record Runner<D>(
    Batch<D> batch,
    @Nullable Object lock,
    Recovery recovery,
    @Nullable Executor executor,
    String changes,
    @Nullable CallCounter counter,
    @Nullable Journal journal) {
  @SuppressWarnings("unchecked") // A simulator that is a Batch takes the same designs as both.
  static <D> Runner<D> of(Simulator<D> simulator, boolean threadSafe) {
    Batch<D> batch =
        simulator instanceof Batch<?> own
            ? (Batch<D>) own
            : simulator instanceof BatchSimulator<D> many
                ? BatchRequests.batchOf(many)
                : oneByOne(simulator);
    return new Runner<>(batch, threadSafe ? null : simulator, Recovery.NONE, null, "", null, null);
  }

  private static <D> Batch<D> oneByOne(Simulator<D> simulator) {
    return (calls, from, answers) -> {
      int call = from;
      try {
        while (call < calls.size()) {
          int current = call++;
          answers.accept(current, simulate(simulator, calls, current));
        }
      } finally {
        answers.called(call - from);
      }
    };
  }

  private static <D> double[] simulate(Simulator<D> simulator, Batch.Calls<D> calls, int call)
      throws Batch.Failure {
    D design = calls.design(call);
    return guarded(call, () -> simulator.simulate(design, calls.scenario(call)));
  }

  /** What the user's code returns. Whatever it throws is a failure of this call. */
  static <T> T guarded(int call, Callable<T> code) throws Batch.Failure {
    try {
      return code.call();
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new Batch.Failure(call, "threw " + e, e);
    }
  }

  void run(Batch.Calls<D> calls, int from, Batch.Answers answers) throws Batch.Failure {
    if (lock == null) {
      batch.run(calls, from, answers);
    } else {
      synchronized (lock) {
        batch.run(calls, from, answers);
      }
    }
  }

  Runner<D> with(Recovery changed) {
    return new Runner<>(batch, lock, changed, executor, changes, counter, journal);
  }

  Runner<D> with(CallCounter changed) {
    return new Runner<>(batch, lock, recovery, executor, changes, changed, journal);
  }

  Runner<D> withJournal(Journal changed) {
    return new Runner<>(batch, lock, recovery, executor, changes, counter, changed);
  }

  Runner<D> with(Executor helpers) {
    Check.that(
        lock == null,
        "an executor would gain nothing, since threads take turns to call this model. Declare it threadSafe() in its builder");
    return new Runner<>(batch, null, recovery, helpers, changes, counter, journal);
  }

  /**
   * A runner for longer scenarios, whose values after the first {@code own} change the design. That
   * makes it another model, so it has no journal.
   */
  Runner<D> wrap(int own, String description, DesignChange<D> change) {
    return through(new Changing<>(batch, own, change), description);
  }

  /** The same runner, whose changes that state no rule at the bounds have this one. */
  Runner<D> withAtBounds(Noise.AtBounds rule) {
    return through(remade(batch, rule), rule + " by default");
  }

  private static <D> Batch<D> remade(Batch<D> batch, Noise.AtBounds rule) {
    if (batch instanceof Changing<D> changing) {
      DesignChange<D> change = changing.change();
      return new Changing<>(
          remade(changing.inner(), rule),
          changing.own(),
          change == null ? null : change.remake().apply(rule));
    }
    return batch instanceof OutputErrors<D> errors
        ? new OutputErrors<>(remade(errors.inner(), rule), errors.own())
        : batch;
  }

  /** The same, where those values are added to the first outputs, one to each. */
  Runner<D> withOutputErrors(int own) {
    return through(new OutputErrors<>(new Changing<>(batch, own, null), own), "output noise");
  }

  /** How many uncertain parameters come before the input noise, if that was the last change. */
  OptionalInt parametersBeforeNoise() {
    return batch instanceof Changing<D> last && last.noise() != null
        ? OptionalInt.of(last.own())
        : OptionalInt.empty();
  }

  /** The input noise, if nothing has changed the design since. */
  Optional<InputNoise> inputNoise() {
    Batch<D> last = batch;
    while (last instanceof OutputErrors<D> errors && errors.inner() instanceof Changing<D> cut) {
      last = cut.inner();
    }
    return last instanceof Changing<D> change
        ? Optional.ofNullable(change.noise())
        : Optional.empty();
  }

  /** Takes back the last change, which must be input noise. */
  Runner<D> withoutNoise() {
    return through(((Changing<D>) batch).inner(), "no noise");
  }

  private Runner<D> through(Batch<D> other, String description) {
    return new Runner<>(
        other, lock, recovery, executor, changes + description + "; ", counter, null);
  }

  /**
   * Hides a scenario's values after the first {@code own}, and lets them change the design if there
   * is a change.
   */
  private record Changing<D>(Batch<D> inner, int own, @Nullable DesignChange<D> change)
      implements Batch<D> {
    @Nullable InputNoise noise() {
      return change == null ? null : change.noise();
    }

    @Override
    public void run(Calls<D> calls, int from, Answers answers) throws Failure {
      inner.run(
          new Changed<>(calls, own, change == null ? null : change.function()), from, answers);
    }

    @Override
    public boolean sharesScenarios() {
      return inner.sharesScenarios();
    }
  }

  private record Changed<D>(
      Batch.Calls<D> outer, int own, @Nullable BiFunction<D, double[], D> change)
      implements Batch.Calls<D> {
    @Override
    public int size() {
      return outer.size();
    }

    @Override
    public D design(int call) {
      return change == null
          ? outer.design(call)
          : change.apply(outer.design(call), outer.scenario(call));
    }

    @Override
    public boolean shareDesign() {
      return change == null && outer.shareDesign();
    }

    @Override
    public double[] scenario(int call) {
      return Arrays.copyOf(outer.scenario(call), own);
    }

    @Override
    public int number(int call) {
      return outer.number(call);
    }
  }
}
