package org.robustmo.experiments.external;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;
import org.robustmo.problem.Simulator;

/**
 * A pool of long-lived simulator processes. A design's scenarios are shared among those that are
 * idle. No process starts before it is needed. Thread-safe.
 */
public final class ExternalSimulator
    implements Simulator<double[]>, Model<double[]>, AutoCloseable {
  private static final Duration LONGEST_UNCONFIRMED = Duration.ofMinutes(5);

  private volatile long confirmedAt = System.nanoTime();
  private volatile @Nullable AnswerKeeper keeper;
  private final AtomicLong checks = new AtomicLong();
  private final boolean sendsNumbers;
  private final Signature signature;
  private final List<Worker> workers = new ArrayList<>();

  /** The same workers, if their answers must be confirmed. */
  private final List<LineWorker> confirmable = new ArrayList<>();

  private final Alignment alignment = new Alignment();
  private final BlockingDeque<Worker> idle = new LinkedBlockingDeque<>();
  private final ExecutorService helpers = Executors.newCachedThreadPool(Children::daemon);

  /** Prepares the pool. */
  public ExternalSimulator(Program program, Signature signature) {
    this.signature = signature;
    sendsNumbers = program.scenarioIndex();
    for (int number = 1; number <= program.workers(); number++) {
      if (program.protocol() == Program.Protocol.LINES) {
        confirmable.add(new LineWorker(program, signature.outputs(), number, alignment));
      } else {
        workers.add(new JsonWorker(program, signature, number));
      }
    }
    workers.addAll(confirmable);
    idle.addAll(workers);
  }

  /**
   * Whether its answers carry no id, so that they could go to the wrong designs, and must be
   * {@linkplain #confirm confirmed}.
   */
  public boolean canSlip() {
    return !confirmable.isEmpty();
  }

  @Override
  public void run(Calls<double[]> calls) throws CallFailure {
    share(canSlip() ? signature.asNumbers(calls) : calls);
  }

  private void share(Calls<double[]> calls) throws CallFailure {
    int count = calls.size();
    List<Worker> team = take(count);
    try {
      List<Optional<CallFailure>> failures =
          Parallel.map(
              team.size(),
              helpers,
              i -> {
                int start = Parallel.startOf(i, team.size(), count);
                int end = Parallel.startOf(i + 1, team.size(), count);
                return team.get(i).run(calls, start, end);
              });
      Optional<CallFailure> first = failures.stream().flatMap(Optional::stream).findFirst();
      if (first.isPresent()) {
        throw first.get();
      }
    } finally {
      idle.addAll(team);
    }
  }

  /** Waits for one worker, and takes as many more as are idle and can be used. */
  private List<Worker> take(int calls) {
    List<Worker> team = new ArrayList<>();
    try {
      team.add(idle.takeFirst());
    } catch (InterruptedException e) {
      throw Children.interrupted(e);
    }
    idle.drainTo(team, calls - 1);
    return team;
  }

  @Override
  public double[] simulate(double[] design, double[] scenario) throws CallFailure {
    var one = new OneCall(design, scenario, 1);
    run(one);
    return one.response[0];
  }

  /** From now on, tells the keeper whether the answers can be trusted. */
  public void reportTo(AnswerKeeper other) {
    keeper = other;
    alignment.onSlip(other::slipped);
    confirmable.forEach(worker -> worker.noteFor(other));
  }

  /**
   * Asks again for the {@link LastAnswers} of a process that was never confirmed.
   *
   * @return whether they are the same, so that its answers belonged to their lines
   * @throws IOException if the file is damaged, or the simulator gives no answer
   */
  public boolean repeatsLastAnswers(Path file) throws IOException {
    for (LastAnswers.Pair pair : LastAnswers.read(file)) {
      double[] sent =
          Lines.numbers(pair.line()).orElseThrow(() -> new IOException(file + " is damaged"));
      int values = sendsNumbers ? sent.length - 1 : sent.length;
      checks.incrementAndGet();
      try {
        var one =
            new OneCall(Arrays.copyOf(sent, values), new double[0], (int) sent[sent.length - 1]);
        share(one);
        if (!Arrays.equals(one.response[0], Lines.numbers(pair.answer()).orElse(null))) {
          return false;
        }
      } catch (CallFailure failure) {
        throw new IOException("the simulator " + failure.getMessage(), failure);
      }
    }
    return true;
  }

  /** The calls that {@link #repeatsLastAnswers} has made. */
  public long checks() {
    return checks.get();
  }

  /**
   * Makes sure that every answer so far belongs to its own line. In the line protocol answers carry
   * no id, so this is known only once a process has ended without a line to spare. Each is
   * therefore ended, and the next call starts another.
   *
   * @throws SimulationException if answers have slipped, now or earlier
   */
  public void confirm() {
    confirmedAt = System.nanoTime();
    Optional<Runnable> onSuccess = Optional.ofNullable(keeper).map(AnswerKeeper::confirming);
    Parallel.forEach(confirmable.size(), helpers, i -> confirmable.get(i).confirm());
    alignment.require();
    onSuccess.ifPresent(Runnable::run);
  }

  /** Whether so much work is unconfirmed that it is worth new processes to {@link #confirm} it. */
  public boolean isDueToConfirm() {
    return !canSlip() || System.nanoTime() - confirmedAt > LONGEST_UNCONFIRMED.toNanos();
  }

  /**
   * As {@link #confirm}, but the processes live on, and are only watched for a while. That finds
   * all but a spare answer that is far slower than the others.
   */
  public void awaitQuiet() {
    Parallel.forEach(confirmable.size(), helpers, i -> confirmable.get(i).awaitQuiet());
    alignment.require();
  }

  /** How many processes may run at once. */
  public int workers() {
    return workers.size();
  }

  /** Whether answers have been found to slip. */
  public boolean hasSlipped() {
    return alignment.hasSlipped();
  }

  /** Closes the input of every process, gives them a moment to end, and kills what is left. */
  @Override
  public void close() {
    Parallel.forEach(workers.size(), helpers, i -> workers.get(i).stop());
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  private record OneCall(double[] variables, double[] parameters, int index, double[][] response)
      implements Calls<double[]> {
    OneCall(double[] variables, double[] parameters, int index) {
      this(variables, parameters, index, new double[1][]);
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public double[] design(int call) {
      return variables.clone();
    }

    @Override
    public double[] scenario(int call) {
      return parameters.clone();
    }

    @Override
    public int number(int call) {
      return index;
    }

    @Override
    public void respond(int call, double @Nullable [] values) {
      response[0] = values;
    }
  }
}
