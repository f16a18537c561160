package org.robustmo.problem.internal.adapter;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * How to read and change a framework's solutions.
 *
 * @param reader gives the variables of a solution whose variables are all real
 * @param writer sets those variables
 * @param textWriter makes a solution of any other kind the design that is given as text
 * @param <S> the framework's type of solution
 */
public record Solutions<S>(
    Function<S, double[]> reader,
    BiConsumer<S, double[]> writer,
    BiConsumer<S, List<String>> textWriter,
    Store<S> store) {
  /** Puts objectives, and one violation for each constraint, into a solution. */
  public interface Store<S> {
    /** Changes the solution. */
    void store(S solution, double[] objectives, double[] violations);
  }
}
