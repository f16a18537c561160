package org.robustmo.problem;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.robustmo.BudgetExceededException;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.internal.model.CallCounter;
import org.robustmo.internal.model.Outputs;
import org.robustmo.scenario.Scenarios;

/**
 * Keeps several evaluations under way at once, so that a model's workers stay busy, without letting
 * their timing change a result. An algorithm submits requests, and receives the responses in the
 * same order:
 *
 * <pre>{@code
 * EvaluationQueue<S> queue = context.evaluator().queue();
 * while (!queue.isFull() && queue.affordable() > 0) {
 *   queue.evaluate(context.newSolution(), known -> tried.add(known.solution()));
 * }
 * queue.receive();
 * }</pre>
 *
 * <p>Each request acts exactly as if it were made of the {@link Evaluator} at the moment when it is
 * received. It is charged then, the observer sees it then, and any exception is thrown then. Only
 * its simulation runs earlier, on another thread, and only once the budget is sure to cover it and
 * all the requests before it, with every retry. So an algorithm that receives whenever the queue
 * {@linkplain #isFull is full} bases each request on all the responses but those of a fixed
 * {@linkplain AbstractRobustProblem#withLag lag}, however many workers there are.
 *
 * <p>Leave a solution's variables alone until its response has been received. Not thread-safe: call
 * it on the algorithm's own thread, which also runs the recipients.
 *
 * @param <S> the type of solution
 */
public final class EvaluationQueue<S> {
  private final Evaluator<S> evaluator;
  private final Binding<S, ?> binding;
  private final CallCounter counter;

  /** The requests that have been handed to the executor, oldest first. */
  private final Deque<Submitted> started = new ArrayDeque<>();

  /** The later requests, which the budget is not yet sure to cover. */
  private final Deque<Submitted> held = new ArrayDeque<>();

  private long designs;
  private long calls;
  private long startedDesigns;
  private long startedCalls;

  /** Once a simulation has thrown, no other thread begins a further one. */
  private volatile boolean hasFailed;

  EvaluationQueue(Evaluator<S> evaluator, Binding<S, ?> binding, CallCounter counter) {
    this.evaluator = evaluator;
    this.binding = binding;
    this.counter = counter;
  }

  /**
   * Submits a request for {@link Evaluator#evaluate(Object)}.
   *
   * @param solution gets its objectives and constraints when the response is received
   * @param recipient is then given what is known of it, and may submit further requests
   */
  public void evaluate(S solution, Consumer<? super Evaluation<S>> recipient) {
    submit(evaluator.requestOf(solution), recipient);
  }

  /**
   * Submits a request for {@link Evaluator#evaluate(Object, int...)}.
   *
   * @param solution gets its objectives and constraints when the response is received
   * @param positions those of the scenarios, counted from 0, in any order
   * @param recipient is then given what is known of it, and may submit further requests
   * @throws InvalidInputException if there is no position, or one is out of range
   */
  public void evaluate(S solution, int[] positions, Consumer<? super Evaluation<S>> recipient) {
    submit(evaluator.requestOf(solution, positions), recipient);
  }

  /**
   * Asks for a design in scenarios of the caller's own, such as fresh ones to test it in.
   *
   * @param solution must not be changed until it is received
   * @param scenarios any that fit the problem
   * @param recipient is given the evaluation, which cannot be extended
   * @throws InvalidInputException if the scenarios have other parameters than the problem
   */
  public void evaluate(S solution, Scenarios scenarios, Consumer<? super Evaluation<S>> recipient) {
    submit(evaluator.requestOf(solution, scenarios), recipient);
  }

  /**
   * Submits a request for {@link Evaluator#extend}.
   *
   * @param known the solution's latest evaluation. Receive one extension of it before you submit
   *     the next
   * @param positions those of the scenarios, counted from 0, in any order
   * @param recipient is given the extended evaluation, and may submit further requests
   * @throws InvalidInputException as for {@link Evaluator#extend}
   */
  public void extend(
      Evaluation<S> known, int[] positions, Consumer<? super Evaluation<S>> recipient) {
    submit(evaluator.extensionOf(known, positions), recipient);
  }

  /**
   * Submits a request for {@link Evaluator#observe}.
   *
   * @param solution gets the variables, and then the objectives
   * @param variables the design, in the user's units
   * @param scenario one scenario, which need not be a search scenario
   * @param errors one per objective, which is added to it
   * @param recipient is given all the outputs as observed, and may submit further requests
   * @throws InvalidInputException if the formulation has preferences
   */
  public void observe(
      S solution,
      double[] variables,
      Scenarios scenario,
      double[] errors,
      Consumer<double[]> recipient) {
    submit(evaluator.experimentOf(solution, variables, scenario, errors), recipient);
  }

  private <R> void submit(Request<S, R> request, Consumer<? super R> recipient) {
    held.addLast(
        new Submitted(request, outputs -> recipient.accept(request.response().apply(outputs))));
    designs += request.designs();
    calls += request.calls();
    startCovered();
  }

  private void startCovered() {
    int tries = binding.problem.caller().retries() + 1;
    while (!held.isEmpty()) {
      Request<S, ?> next = held.getFirst().request;
      long unclaimed = counter.simulationsLeft() - (startedCalls + next.calls()) * tries;
      if (unclaimed < 0 || counter.evaluationsLeft() < startedDesigns + next.designs()) {
        return;
      }
      next.preparation().run();
      Submitted submitted = held.removeFirst();
      submitted.spare = unclaimed + (long) next.calls() * (tries - 1);
      started.addLast(submitted);
      startedDesigns += next.designs();
      startedCalls += next.calls();
      binding.executor().ifPresent(executor -> executor.execute(submitted::simulateEarly));
    }
  }

  /**
   * Waits for the response to the oldest request, and gives it to that request's recipient. If the
   * queue is empty, it does nothing. If it throws, the later requests have been {@linkplain #cancel
   * cancelled}.
   *
   * @throws BudgetExceededException if the budget does not pay for the request, or for its retries
   * @throws SimulationException if the model fails, and the problem has no other rule for that
   */
  public void receive() {
    if (isEmpty()) {
      return;
    }
    try {
      Submitted oldest = oldest();
      Request<S, ?> request = oldest.request;
      long spare = counter.reserve(request.designs(), request.calls());
      designs -= request.designs();
      calls -= request.calls();
      Outputs outputs;
      if (started.isEmpty()) {
        held.removeFirst();
        request.preparation().run();
        outputs = request.simulate(binding, counter, spare);
      } else {
        started.removeFirst();
        startedDesigns -= request.designs();
        startedCalls -= request.calls();
        outputs = oldest.await();
      }
      startCovered();
      oldest.recipient.accept(outputs);
    } catch (RuntimeException | Error e) {
      cancel();
      throw e;
    }
  }

  private Submitted oldest() {
    return (started.isEmpty() ? held : started).getFirst();
  }

  /**
   * Receives responses until the queue is no longer full. Under a lag of 1, that is all of them.
   */
  public void receiveWhileFull() {
    while (isFull()) {
      receive();
    }
  }

  /**
   * Receives responses until the budget is sure to cover the requests that are left. Their
   * solutions have then been repaired, and none of them can end the search by passing the budget.
   */
  public void receiveUntilCovered() {
    while (!held.isEmpty()) {
      receive();
    }
  }

  /** Receives every response, including those to the requests that recipients submit meanwhile. */
  public void receiveAll() {
    while (!isEmpty()) {
      receive();
    }
  }

  /**
   * Drops all the requests, and charges nothing for them. It waits for the simulations that have
   * begun, so that a journal keeps their responses. The plugins call it when a search ends.
   */
  public void cancel() {
    List<Submitted> begun = started.stream().filter(each -> !each.claim()).toList();
    started.clear();
    held.clear();
    designs = 0;
    calls = 0;
    startedDesigns = 0;
    startedCalls = 0;
    begun.forEach(Submitted::awaitEnd);
    hasFailed = false;
  }

  /** {@return whether every response has been received} */
  public boolean isEmpty() {
    return started.isEmpty() && held.isEmpty();
  }

  /**
   * Says whether it is time to receive. The oldest request counts as one call however large it is,
   * so that the workers have other calls to make while its last ones end.
   *
   * @return whether the requests amount to the {@link #lag}, in calls of the model
   */
  public boolean isFull() {
    return !isEmpty() && calls - oldest().request.calls() + 1 >= lag();
  }

  /** {@return how many calls of the model fill the queue; 1 or more} */
  public int lag() {
    return binding.lag();
  }

  /** {@return the calls of the model that its requests ask for, without retries} */
  public long calls() {
    return calls;
  }

  /**
   * {@return what the budget will have left after these requests, unless the model fails or is
   * retried}
   */
  public Budget remaining() {
    Budget left = evaluator.remaining();
    return new Budget(less(left.evaluations(), designs), less(left.simulations(), calls));
  }

  private static long less(long left, long requested) {
    return left == Long.MAX_VALUE ? left : Math.max(0, left - requested);
  }

  /**
   * {@return how many more solutions the budget pays for after these requests, in all their
   * scenarios}
   */
  public long affordable() {
    return evaluator.affordableWith(remaining());
  }

  /** A request in the queue. Whichever thread claims it first simulates it. */
  private final class Submitted {
    private final Request<S, ?> request;
    private final Consumer<Outputs> recipient;
    private final CallCounter charges = counter.deferred();
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final FutureTask<Outputs> simulation = new FutureTask<>(this::simulate);

    /**
     * The calls that it may make in retries. It is set before the executor is given the request.
     */
    private long spare;

    Submitted(Request<S, ?> request, Consumer<Outputs> recipient) {
      this.request = request;
      this.recipient = recipient;
    }

    boolean claim() {
      return claimed.compareAndSet(false, true);
    }

    void simulateEarly() {
      if (!hasFailed && claim()) {
        simulation.run();
      }
    }

    private Outputs simulate() {
      try {
        return request.simulate(binding, charges, spare);
      } catch (RuntimeException | Error e) {
        hasFailed = true;
        throw e;
      }
    }

    Outputs await() {
      if (claim()) {
        simulation.run();
      }
      try {
        return simulation.get();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) Objects.requireNonNull(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      } finally {
        charges.settle();
      }
    }

    void awaitEnd() {
      try {
        simulation.get();
      } catch (ExecutionException e) {
        // A search that made one request at a time would never have met this failure.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
