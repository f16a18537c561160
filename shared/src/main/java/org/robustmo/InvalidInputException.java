package org.robustmo;

/**
 * Input that cannot be used. The message names the cause, and is fit to show to a user as it is.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the error with its message. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the error with its message and the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
