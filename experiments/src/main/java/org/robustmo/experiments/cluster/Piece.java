package org.robustmo.experiments.cluster;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.robustmo.internal.model.Calls;

/** Consecutive calls, in the form in which they travel to another machine. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Piece(
    double[][] designs,
    double[][] scenarios,
    int[] numbers,
    boolean shareDesign,
    boolean surviveFailures)
    implements Serializable {

  /** The calls from {@code start} up to {@code end}. A design that they share travels once. */
  static Piece of(Calls<double[]> calls, int start, int end) {
    return new Piece(
        IntStream.range(start, calls.shareDesign() ? start + 1 : end)
            .mapToObj(calls::design)
            .toArray(double[][]::new),
        IntStream.range(start, end).mapToObj(calls::scenario).toArray(double[][]::new),
        IntStream.range(start, end).map(calls::number).toArray(),
        calls.shareDesign(),
        calls.surviveFailures());
  }

  int size() {
    return numbers.length;
  }
}
