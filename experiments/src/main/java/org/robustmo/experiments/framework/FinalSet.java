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
import org.robustmo.experiments.design.Design;
import org.robustmo.internal.math.Crowding;
import org.robustmo.internal.math.NondominatedSorting;

/**
 * Gives a search its final set: at most a population of distinct designs, with whatever it paid for
 * in a step that its budget cut short.
 *
 * @param <S> the type of solution
 */
public final class FinalSet<S> {
  private record Tried<S>(S solution, Design design) {}

  private final int size;
  private final Function<S, Design> design;
  private final Function<S, double[]> objectives;
  private final ToDoubleFunction<S> violation;
  private final Deque<Tried<S>> latest = new ArrayDeque<>();
  private boolean cutShort;

  /**
   * For solutions with these minimised objectives, and this total violation of 0 or more.
   *
   * @param design the design that a solution stands for, after any rounding
   */
  public FinalSet(
      int size,
      Function<S, Design> design,
      Function<S, double[]> objectives,
      ToDoubleFunction<S> violation) {
    this.size = size;
    this.design = design;
    this.objectives = objectives;
    this.violation = violation;
  }

  /** Notes a solution that is being evaluated as this design. */
  public synchronized void add(S solution, Design evaluatedAs) {
    latest.addLast(new Tried<>(solution, evaluatedAs));
    if (latest.size() > size) {
      latest.removeFirst();
    }
  }

  /** Notes that the algorithm has had its say on every solution so far. */
  public synchronized void endStep() {
    latest.clear();
  }

  /** Runs an algorithm until it ends, or asks for more than its budget has. */
  public void run(Runnable algorithm) {
    try {
      algorithm.run();
    } catch (RuntimeException e) {
      // Frameworks and thread pools wrap what is thrown.
      cutShort =
          Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
              .anyMatch(BudgetExceededException.class::isInstance);
      if (!cutShort) {
        throw e;
      }
    }
  }

  /** The algorithm's own result, or the best of that and its unfinished step. */
  public synchronized List<S> of(Supplier<List<S>> result) {
    if (!cutShort) {
      return Crowding.cut(distinct(result.get().stream(), design), objectives, size);
    }
    // An algorithm may have moved a solution on since, to a design that was never evaluated.
    Stream<S> unmoved =
        latest.stream()
            .filter(each -> design.apply(each.solution()).equals(each.design()))
            .map(Tried::solution);
    Stream<S> evaluated = Stream.concat(ifAny(result).stream().filter(this::isEvaluated), unmoved);
    List<S> pool =
        distinct(
            distinct(evaluated, design).stream(),
            solution -> Arrays.stream(objectives.apply(solution)).boxed().toList());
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

  /** The first of the solutions that have each key. */
  private List<S> distinct(Stream<S> solutions, Function<S, ?> key) {
    Map<Object, S> first = new LinkedHashMap<>();
    solutions.forEachOrdered(solution -> first.putIfAbsent(key.apply(solution), solution));
    return List.copyOf(first.values());
  }

  /** A new solution's objectives are all NaN in MOEA Framework, and all 0 in jMetal. */
  private boolean isEvaluated(S solution) {
    return Arrays.stream(objectives.apply(solution)).anyMatch(value -> Math.abs(value) > 0);
  }

  /** The result of an algorithm that has not ended. Many have none, and throw if they are asked. */
  public static <T> List<T> ifAny(Supplier<List<T>> result) {
    try {
      return List.copyOf(result.get());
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
