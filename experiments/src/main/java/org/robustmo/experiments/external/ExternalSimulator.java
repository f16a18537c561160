package org.robustmo.experiments.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingDeque;
import org.robustmo.SimulationException;
import org.robustmo.internal.Batch;
import org.robustmo.internal.Parallel;
import org.robustmo.moea.internal.Answers;
import org.robustmo.problem.Simulator;

/**
 * A pool of long-lived simulator processes. A design's scenarios are shared among those that are
 * idle. No process starts before it is needed. Thread-safe.
 */
public final class ExternalSimulator
    implements Simulator<double[]>, Batch<double[]>, AutoCloseable {
  private final List<Worker> workers = new ArrayList<>();
  private final BlockingDeque<Worker> idle = new LinkedBlockingDeque<>();
  private final ExecutorService helpers = Executors.newCachedThreadPool(Children::daemon);

  /** Prepares the pool for a program that answers with these values. */
  public ExternalSimulator(Program program, List<String> outputs) {
    for (int number = 1; number <= program.workers(); number++) {
      workers.add(new Worker(program, outputs, number));
    }
    idle.addAll(workers);
  }

  @Override
  public void run(Calls<double[]> calls, int from, Answers answers) throws Failure {
    int count = calls.size() - from;
    List<Worker> team = take(count);
    try {
      List<Optional<Failure>> failures =
          Parallel.map(
              team.size(),
              helpers,
              i -> {
                int start = from + Parallel.startOf(i, team.size(), count);
                int end = from + Parallel.startOf(i + 1, team.size(), count);
                return team.get(i).run(calls, start, end, answers);
              });
      Optional<Failure> first = failures.stream().flatMap(Optional::stream).findFirst();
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
      Thread.currentThread().interrupt();
      throw new SimulationException("the simulation was interrupted", e);
    }
    idle.drainTo(team, calls - 1);
    return team;
  }

  @Override
  public double[] simulate(double[] design, double[] scenario) throws Failure {
    double[][] answer = new double[1][];
    run(new OneCall(design, scenario), 0, (call, values) -> answer[0] = values);
    return answer[0];
  }

  /** Closes the input of every process, gives them a moment to end, and kills what is left. */
  @Override
  public void close() {
    Parallel.forEach(workers.size(), helpers, i -> workers.get(i).stop());
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  private record OneCall(double[] variables, double[] parameters) implements Calls<double[]> {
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
      return 1;
    }
  }
}
