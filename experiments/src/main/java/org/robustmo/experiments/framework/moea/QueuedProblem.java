package org.robustmo.experiments.framework.moea;

import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.moeaframework.core.Solution;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.robustmo.moea.RobustProblem;
import org.robustmo.problem.EvaluationQueue;

/**
 * Puts a stock algorithm's whole generation in the queue, by the framework's {@link
 * DistributedProblem}. That returns from an evaluation at once, and waits when a solution's
 * objectives are read. Here the first such read receives the whole generation, in order and on the
 * algorithm's thread. So the observer and the budget see what they would see without it.
 */
final class QueuedProblem extends ProblemWrapper {
  private final EvaluationQueue<Solution> queue;

  private QueuedProblem(RobustProblem problem) {
    super(problem);
    this.queue = problem.evaluator().queue();
  }

  /** The problem to give the algorithm. Empty the evaluator's queue after each step. */
  static Problem distributed(RobustProblem problem) {
    var queued = new QueuedProblem(problem);
    return new DistributedProblem(queued, queued.new Receiver());
  }

  /**
   * A request that might pass the budget is received here, before the algorithm can keep its
   * solution.
   */
  @Override
  public void evaluate(Solution solution) {
    queue.evaluate(solution, known -> {});
    queue.receiveUntilCovered();
  }

  /** Submits each solution on the calling thread, and gives a future that empties the queue. */
  private final class Receiver extends AbstractExecutorService {
    @Override
    public <T> Future<T> submit(Callable<T> evaluation) {
      T solution;
      try {
        solution = evaluation.call();
      } catch (RuntimeException e) {
        throw e;
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
      return new FutureTask<>(queue::receiveAll, solution) {
        @Override
        public T get() throws InterruptedException, ExecutionException {
          run();
          return super.get();
        }
      };
    }

    @Override
    public void execute(Runnable task) {
      task.run();
    }

    @Override
    public void shutdown() {}

    @Override
    public List<Runnable> shutdownNow() {
      return List.of();
    }

    @Override
    public boolean isShutdown() {
      return false;
    }

    @Override
    public boolean isTerminated() {
      return false;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) {
      return false;
    }
  }
}
