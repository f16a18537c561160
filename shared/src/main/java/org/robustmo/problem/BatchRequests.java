package org.robustmo.problem;

import java.util.stream.IntStream;
import org.robustmo.internal.model.Batch;
import org.robustmo.internal.model.Requests;

/** Asks a {@link BatchSimulator} for some of a design's calls. */
record BatchRequests<D>(BatchSimulator<D> simulator, Batch.Calls<D> calls)
    implements Requests.Model {
  /** The simulator as the runner calls it. */
  static <D> Batch<D> batchOf(BatchSimulator<D> simulator) {
    return (calls, from, answers) -> {
      int size = calls.shareDesign() ? calls.size() : 1;
      for (int start = from; start < calls.size(); start += size) {
        Requests.make(
            new BatchRequests<>(simulator, calls),
            start,
            Math.min(calls.size(), start + size),
            answers);
      }
    };
  }

  @Override
  public double[][] ask(int from, int to) throws Batch.Failure {
    double[][] scenarios =
        IntStream.range(from, to).mapToObj(calls::scenario).toArray(double[][]::new);
    D design = calls.design(from);
    double[][] rows = Runner.guarded(from, () -> simulator.simulateAll(design, scenarios));
    if (rows == null || rows.length != scenarios.length) {
      throw new Batch.Failure(
          from,
          "returned "
              + (rows == null ? "null" : rows.length + " rows")
              + " for "
              + scenarios.length
              + " scenarios");
    }
    return rows;
  }

  @Override
  public boolean isReported(Batch.Failure failure) {
    return failure.getCause() != null;
  }
}
