package org.robustmo.experiments.framework;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.robustmo.BudgetExceededException;
import org.robustmo.internal.math.Crowding;
import org.robustmo.internal.math.NondominatedSorting;

/**
 * Gives a framework's algorithm its answer: at most a population, with whatever it paid for in a
 * step that its budget cut short.
 *
 * @param <S> the type of solution
 */
public final class FinalSet<S> {
  private final int size;
  private final Function<S, double[]> objectives;
  private final ToDoubleFunction<S> violation;
  private final Deque<S> latest = new ArrayDeque<>();
  private boolean cutShort;

  /** For solutions with these minimised objectives, and this total violation of 0 or more. */
  public FinalSet(int size, Function<S, double[]> objectives, ToDoubleFunction<S> violation) {
    this.size = size;
    this.objectives = objectives;
    this.violation = violation;
  }

  /** Notes a solution that is being evaluated. */
  public synchronized void add(S solution) {
    latest.addLast(solution);
    if (latest.size() > size) {
      latest.removeFirst();
    }
  }

  /**
   * Runs an algorithm until it ends, or asks for more than its budget has.
   *
   * @param isUsers whether asking for more is then a fault, unless retries have used the budget up
   */
  public void run(Runnable algorithm, boolean isUsers) {
    try {
      algorithm.run();
    } catch (RuntimeException e) {
      // Frameworks and thread pools wrap what is thrown.
      cutShort =
          Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
              .anyMatch(
                  cause ->
                      cause instanceof BudgetExceededException over
                          && (!isUsers || over.isAfterRetries()));
      if (!cutShort) {
        throw e;
      }
    }
  }

  /** The algorithm's own answer, or the best of that and its unfinished step. */
  public synchronized List<S> of(Supplier<List<S>> answer) {
    if (!cutShort) {
      return Crowding.cut(answer.get(), objectives, size);
    }
    Map<List<Double>, S> distinct = new LinkedHashMap<>();
    Stream.concat(ifAny(answer).stream(), latest.stream())
        .forEach(
            solution ->
                distinct.putIfAbsent(
                    Arrays.stream(objectives.apply(solution)).boxed().toList(), solution));
    List<S> pool = List.copyOf(distinct.values());
    List<S> kept = new ArrayList<>();
    for (int[] layer :
        NondominatedSorting.layers(pool.size(), (a, b) -> dominates(pool.get(a), pool.get(b)))) {
      if (kept.size() < size) {
        kept.addAll(
            Crowding.cut(
                Arrays.stream(layer).mapToObj(pool::get).toList(), objectives, size - kept.size()));
      }
    }
    return kept;
  }

  /** The answer of an algorithm that has not ended. Many have none, and throw if they are asked. */
  public static <T> List<T> ifAny(Supplier<List<T>> answer) {
    try {
      return List.copyOf(answer.get());
    } catch (RuntimeException e) {
      return List.of();
    }
  }

  private boolean dominates(S a, S b) {
    if (violation.applyAsDouble(a) != violation.applyAsDouble(b)) {
      return violation.applyAsDouble(a) < violation.applyAsDouble(b);
    }
    // The objectives are minimised.
    return NondominatedSorting.dominates(objectives.apply(b), objectives.apply(a));
  }
}
