package org.robustmo.internal.model;

import org.jspecify.annotations.Nullable;

/** A call that gave no usable response. The message completes "the model ...". */
public final class CallFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final int call;
  private final String details;

  /** Describes a fault. */
  public CallFailure(int call, String fault) {
    this(call, fault, "", null);
  }

  CallFailure(int call, @Nullable String fault, String details, @Nullable Throwable cause) {
    super(fault, cause);
    this.call = call;
    this.details = details;
  }

  /** The same failure, with a further line that helps to find its cause. */
  public CallFailure withLine(String line) {
    return new CallFailure(call, getMessage(), details + "\n  " + line, getCause());
  }

  /** The same failure, among calls in which it has this position. */
  public CallFailure at(int position) {
    return new CallFailure(position, getMessage(), details, getCause());
  }

  /** Which call failed. */
  public int call() {
    return call;
  }

  /** Further lines, each after a line feed, or nothing. */
  public String details() {
    return details;
  }

  /** Gives whichever of two failures has the earlier call, and sets the other aside. */
  public static CallFailure first(@Nullable CallFailure known, CallFailure other, Calls<?> calls) {
    if (known == null) {
      return other;
    }
    calls.setAside(known.call <= other.call ? other : known);
    return known.call <= other.call ? known : other;
  }
}
