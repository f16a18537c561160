package org.robustmo.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.BudgetExceededException;
import org.robustmo.SimulationException;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.model.Batch;
import org.robustmo.scenario.Scenarios;

/**
 * One design's way through its scenarios: to finite outputs, or to the reason why not.
 *
 * <p>It is charged the calls that one thread makes, so results do not depend on the threads. After
 * a failure, other threads may have made a few more, which count as calls of the model only.
 */
final class Simulation<D> implements Batch.Answers {
  private static final int MOST_VALUES_SHOWN = 50;
  private static final int MOST_STRETCHES = 256;

  private final Model<D> model;
  private final D design;
  private final Scenarios scenarios;
  private final IntFunction<double[]> scenarioOfDesign;
  private final double[][] columns;

  private final AtomicLong spare;

  /**
   * By call, the answers that came after a failure in their batch, and are still to be taken up.
   */
  private final NavigableMap<Integer, Optional<double[]>> ahead = new ConcurrentSkipListMap<>();

  /**
   * One call for each scenario must have been reserved.
   *
   * @param spare how many more it may make in retries
   */
  Simulation(Model<D> model, D design, Scenarios scenarios, long spare) {
    this.spare = new AtomicLong(spare);
    this.model = model;
    this.design = design;
    this.scenarios = scenarios;
    this.scenarioOfDesign = IndependentErrors.of(model, design, scenarios);
    this.columns = new double[model.outputs().size()][scenarios.size()];
  }

  /** The penalty may need the pilot sample, so it waits until the journal's entry is closed. */
  Outputs run() {
    return model.withStandIns(simulate());
  }

  private Outputs simulate() {
    Journal journal = model.runner().journal();
    if (journal == null) {
      return simulate(null);
    }
    try (Journal.Entry entry = journal.open(model.space().format(design))) {
      return simulate(entry);
    }
  }

  private Outputs simulate(Journal.@Nullable Entry entry) {
    Executor executor = model.runner().executor();
    int count = executor == null ? 1 : Math.min(scenarios.size(), MOST_STRETCHES);
    List<Stretch> stretches =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Stretch(
                        Parallel.startOf(i, count, scenarios.size()),
                        Parallel.startOf(i + 1, count, scenarios.size())))
            .toList();
    List<Stretch> counted = stretches;
    try {
      if (executor == null) {
        stretches.get(0).run(entry);
      } else {
        Parallel.forEach(count, executor, i -> stretches.get(i).run(entry));
      }
      var failed = new BitSet();
      stretches.forEach(stretch -> failed.or(stretch.givenUp));
      return new Outputs(columns, failed, failures(counted));
    } catch (GivenUp e) {
      // Only the work up to the first fatal failure counts, as it would on one thread.
      counted = stretches.stream().filter(stretch -> stretch.start <= e.start).toList();
      return new Outputs(new double[0][], failures(counted));
    } finally {
      settle(counted);
    }
  }

  private List<String> failures(List<Stretch> stretches) {
    return stretches.stream().flatMap(stretch -> stretch.messages.stream()).toList();
  }

  private void settle(List<Stretch> stretches) {
    CallCounter counter = model.runner().counter();
    if (counter != null) {
      long charged = 0;
      boolean retried = false;
      for (Stretch stretch : stretches) {
        charged += stretch.charged;
        retried |= stretch.retried;
      }
      counter.add(0, charged - scenarios.size(), 0, retried);
    }
  }

  /** The design counts as infeasible, because of the stretch that starts here. */
  private static final class GivenUp extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int start;

    GivenUp(int start) {
      this.start = start;
    }
  }

  /** Scenarios that one thread simulates in turn. */
  private final class Stretch implements Batch.Calls<D> {
    private final int start;
    private final int end;
    private final BitSet givenUp = new BitSet();

    /**
     * Where the calls that are now being made end: at the stretch's end, or at a scenario that has
     * failed.
     */
    private int until;

    private final List<String> messages = new ArrayList<>();
    private long charged;
    private boolean retried;

    Stretch(int start, int end) {
      this.start = start;
      this.end = end;
    }

    void run(Journal.@Nullable Entry entry) {
      Recovery recovery = model.runner().recovery();
      int from = start;
      int retriesLeft = recovery.retries();
      while (from < end) {
        int next = givenUp.nextSetBit(from);
        until = next < 0 ? end : next;
        try {
          call(entry, from);
          charged += until - from;
          from = givenUp.nextClearBit(until);
        } catch (Batch.Failure failure) {
          charged += failure.call() + 1L - from;
          messages.add(describe(failure));
          retriesLeft = failure.resumeAt() == from ? retriesLeft : recovery.retries();
          from = failure.resumeAt();
          long repeated = failure.call() + 1L - from;
          if (retriesLeft-- == 0 || Thread.currentThread().isInterrupted()) {
            giveUp(failure, recovery);
            repeated--;
            from = givenUp.nextClearBit(from);
            retriesLeft = recovery.retries();
          }
          retried |= repeated > 0;
          if (spare.addAndGet(-repeated) < 0) {
            throw new BudgetExceededException("the budget does not pay for a retry", true);
          }
        }
      }
    }

    private void call(Journal.@Nullable Entry entry, int from) throws Batch.Failure {
      int last = until;
      try {
        for (int call = from; call < last; call = until) {
          Optional<double[]> known = ahead.remove(call);
          until =
              known != null
                  ? call + 1
                  : Math.min(last, Objects.requireNonNullElse(ahead.higherKey(call), last));
          if (known != null) {
            accept(call, known.orElse(null));
          } else {
            ask(entry, call);
          }
        }
      } finally {
        until = last;
      }
    }

    private void ask(Journal.@Nullable Entry entry, int from) throws Batch.Failure {
      if (entry == null) {
        model.runner().run(this, from, Simulation.this);
      } else {
        JournalledCalls.run(model.runner(), entry, this, from, Simulation.this);
      }
    }

    /** Returns only if the design lives on without that scenario. */
    private void giveUp(Batch.Failure failure, Recovery recovery) {
      if (Thread.currentThread().isInterrupted() || recovery.outcome() == OnFailure.STOP) {
        throw new SimulationException(describe(failure), failure.getCause());
      }
      if (recovery.outcome() == OnFailure.INFEASIBLE) {
        throw new GivenUp(start);
      }
      givenUp.set(failure.call());
    }

    @Override
    public int size() {
      return until;
    }

    @Override
    public D design(int call) {
      return model.input(design);
    }

    @Override
    public double[] scenario(int call) {
      return scenarioOfDesign.apply(call);
    }

    @Override
    public int number(int call) {
      return scenarios.number(call);
    }
  }

  @Override
  public void called(int count) {
    CallCounter counter = model.runner().counter();
    if (counter != null) {
      counter.add(0, 0, count, false);
    }
  }

  @Override
  public void keepAhead(int call, double @Nullable [] values) {
    ahead.put(call, Optional.ofNullable(values).map(double[]::clone));
  }

  @Override
  public boolean survivesFailures() {
    return model.runner().recovery().survivesFailures();
  }

  @Override
  public void accept(int call, double @Nullable [] values) throws Batch.Failure {
    if (values == null || values.length != columns.length) {
      String returned = values == null ? "null" : values.length + " values";
      throw new Batch.Failure(call, "returned " + returned + " for " + model.outputs());
    }
    for (int m = 0; m < columns.length; m++) {
      if (!Double.isFinite(values[m])) {
        String fault = "returned " + values[m] + " for '" + model.outputs().get(m) + "'";
        throw new Batch.Failure(call, fault);
      }
      columns[m][call] = values[m];
    }
  }

  private String describe(Batch.Failure failure) {
    int call = failure.call();
    return String.format(
        Locale.ROOT,
        "the model '%s' %s, at the design %s in scenario %d of %d %s%s",
        model.name(),
        failure.getMessage(),
        named(model.space().names(), model.space().format(design)),
        call + 1,
        scenarios.size(),
        named(model.uncertainty().names(), model.uncertainty().format(scenarios.get(call))),
        failure.details());
  }

  private static String named(List<String> names, List<String> values) {
    return IntStream.range(0, Math.min(names.size(), MOST_VALUES_SHOWN))
        .mapToObj(i -> names.get(i) + " = " + values.get(i))
        .collect(Collectors.joining(", ", "(", names.size() > MOST_VALUES_SHOWN ? ", ...)" : ")"));
  }
}
