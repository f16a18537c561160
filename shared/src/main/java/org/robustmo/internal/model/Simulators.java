package org.robustmo.internal.model;

import java.util.stream.IntStream;

/** Turns the user's Java code into a {@link Model}. Whatever it throws is a failure of the call. */
public final class Simulators {
  /** A function of a design and of one scenario or several, which returns a row for each. */
  @FunctionalInterface
  public interface Code<D, T> {
    /** Runs the code. */
    T apply(D design, T scenarios) throws Exception;
  }

  private Simulators() {}

  /** A model that calls the code for each scenario in turn. */
  public static <D> Model<D> oneByOne(Code<D, double[]> code) {
    return calls -> {
      int sent = 0;
      try {
        while (sent < calls.size()) {
          int call = sent++;
          calls.respond(call, guarded(call, code, calls.design(call), calls.scenario(call)));
        }
      } finally {
        calls.sent(sent);
      }
    };
  }

  /** A model that gives the code all the scenarios at once, if they share their design. */
  public static <D> Model<D> batched(Code<D, double[][]> code) {
    return calls -> {
      int most = calls.shareDesign() ? calls.size() : 1;
      Requests.make(new Batched<>(code, calls), calls, 0, calls.size(), most);
    };
  }

  private record Batched<D>(Code<D, double[][]> code, Calls<D> calls) implements Requests.Server {
    @Override
    public double[][] ask(int from, int to) throws CallFailure {
      double[][] scenarios =
          IntStream.range(from, to).mapToObj(calls::scenario).toArray(double[][]::new);
      long start = System.nanoTime();
      double[][] rows = guarded(from, code, calls.design(from), scenarios);
      double each = (System.nanoTime() - start) / 1e9 / scenarios.length;
      for (int call = from; call < to; call++) {
        calls.served(call, each, 0);
      }
      if (rows == null || rows.length != scenarios.length) {
        String returned = rows == null ? "null" : rows.length + " rows";
        throw new CallFailure(
            from, "returned " + returned + " for " + scenarios.length + " scenarios");
      }
      return rows;
    }

    @Override
    public boolean isReported(CallFailure failure) {
      return failure.getCause() != null;
    }
  }

  private static <D, T> T guarded(int call, Code<D, T> code, D design, T scenarios)
      throws CallFailure {
    try {
      return code.apply(design, scenarios);
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new CallFailure(call, "threw " + e, "", e);
    }
  }
}
