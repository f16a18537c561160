package org.robustmo.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A simulator that takes many calls at once. A {@code Simulator} that also implements this is
 * called through it, so that it need not wait for each answer before it sends the next call.
 *
 * @param <D> the type of a design
 */
public interface Batch<D> {
  /** The calls for one design. Each method returns a fresh copy, and is safe on any thread. */
  interface Calls<D> {
    /** How many calls there are. */
    int size();

    /** The design of a call, which noise may have changed. */
    D design(int call);

    /** Whether all the calls have the same design. */
    default boolean shareDesign() {
      return true;
    }

    /** The scenario of a call. */
    double[] scenario(int call);

    /** The number by which users know that scenario. */
    int number(int call);
  }

  /** Takes the answers, in any order and on any thread. */
  interface Answers {
    /** Takes one answer, or refuses it. */
    void accept(int call, double @Nullable [] values) throws Failure;

    /**
     * Hears that an answer which was taken may have belonged to another call. A failure follows.
     */
    default void doubt(int call) {}

    /**
     * Hears again of an answer, sound or not, that came after a failure, so that it is not asked
     * for twice.
     */
    default void keepAhead(int call, double @Nullable [] values) {}

    /** Hears that so many more calls have reached the model, whatever came of them. */
    default void called(int count) {}

    /**
     * Whether the work goes on after a failure. No call should then be sent before the last one is
     * answered, so that none is wasted or goes uncounted.
     */
    default boolean survivesFailures() {
      return false;
    }
  }

  /** A call that gave no usable answer. The message completes "the model ...". */
  final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    private final int call;
    private final int resumeAt;
    private final String details;

    /** Describes a fault. */
    public Failure(int call, String fault) {
      this(call, fault, null);
    }

    /** Describes a fault that an exception caused. */
    public Failure(int call, String fault, @Nullable Throwable cause) {
      this(call, call, fault, "", cause);
    }

    private Failure(
        int call, int resumeAt, @Nullable String fault, String details, @Nullable Throwable cause) {
      super(fault, cause);
      this.call = call;
      this.resumeAt = resumeAt;
      this.details = details;
    }

    /** The same failure, with a further line that helps to find its cause. */
    public Failure withLine(String line) {
      return new Failure(call, resumeAt, getMessage(), details + "\n  " + line, getCause());
    }

    /** The same failure, which puts in doubt the answers from this earlier call on. */
    public Failure resumingAt(int earlier) {
      return new Failure(call, earlier, getMessage(), details, getCause());
    }

    /** The same failure, among calls that are numbered in another way. */
    public Failure renumbered(int otherCall, int otherResumeAt) {
      return new Failure(otherCall, otherResumeAt, getMessage(), details, getCause());
    }

    /** The call from which a retry must start. */
    public int resumeAt() {
      return resumeAt;
    }

    /** Which call failed. */
    public int call() {
      return call;
    }

    /** Further lines, each after a line feed, or nothing. */
    public String details() {
      return details;
    }
  }

  /**
   * Makes the calls from this one on.
   *
   * @throws Failure for the first that fails, once all before it have been answered
   */
  void run(Calls<D> calls, int from, Answers answers) throws Failure;

  /** Whether a scenario means the same for every design, so that designs can be compared in it. */
  default boolean sharesScenarios() {
    return true;
  }
}
