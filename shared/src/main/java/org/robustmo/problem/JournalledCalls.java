package org.robustmo.problem;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.Batch;

/**
 * Those of a design's calls that a journal cannot answer. It keeps their answers as they arrive.
 */
final class JournalledCalls<D> implements Batch.Calls<D>, Batch.Answers {
  private final Journal.Entry entry;
  private final Batch.Calls<D> calls;
  private final Batch.Answers answers;

  /** Their places among all the calls. */
  private final int[] unknown;

  private JournalledCalls(
      Journal.Entry entry, Batch.Calls<D> calls, Batch.Answers answers, int[] unknown) {
    this.entry = entry;
    this.calls = calls;
    this.answers = answers;
    this.unknown = unknown;
  }

  /** Does what {@link Runner#run} does, but calls the model only for what the entry lacks. */
  static <D> void run(
      Runner<D> runner, Journal.Entry entry, Batch.Calls<D> calls, int from, Batch.Answers answers)
      throws Batch.Failure {
    IntStream.Builder lacking = IntStream.builder();
    for (int call = from; call < calls.size(); call++) {
      Optional<double[]> known = entry.find(calls.scenario(call), calls.number(call));
      if (known.isPresent()) {
        answers.accept(call, known.get());
      } else {
        lacking.add(call);
      }
    }
    var rest = new JournalledCalls<>(entry, calls, answers, lacking.build().toArray());
    try {
      if (rest.size() > 0) {
        runner.run(rest, 0, rest);
      }
    } catch (Batch.Failure failure) {
      throw failure.renumbered(rest.unknown[failure.call()], rest.unknown[failure.resumeAt()]);
    }
  }

  @Override
  public int size() {
    return unknown.length;
  }

  @Override
  public D design(int call) {
    return calls.design(unknown[call]);
  }

  @Override
  public double[] scenario(int call) {
    return calls.scenario(unknown[call]);
  }

  @Override
  public int number(int call) {
    return calls.number(unknown[call]);
  }

  @Override
  public void accept(int call, double @Nullable [] values) throws Batch.Failure {
    try {
      answers.accept(unknown[call], values);
    } catch (Batch.Failure failure) {
      throw failure.renumbered(call, call);
    }
    entry.keep(scenario(call), number(call), Objects.requireNonNull(values));
  }

  @Override
  public void keepAhead(int call, double @Nullable [] values) {
    answers.keepAhead(unknown[call], values);
  }

  @Override
  public void doubt(int call) {
    entry.discard(scenario(call), number(call));
  }

  @Override
  public void called(int count) {
    answers.called(count);
  }

  @Override
  public boolean survivesFailures() {
    return answers.survivesFailures();
  }
}
