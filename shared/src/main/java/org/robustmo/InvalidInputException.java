package org.robustmo;

/**
 * Input that cannot be used. The message names the cause, and is fit to show to a user as it is.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the error.
   *
   * @param message names the input and what is wrong with it, in words for the user
   */
  public InvalidInputException(String message) {
    super(message);
  }

  /**
   * Creates the error from another failure.
   *
   * @param message names the input and what is wrong with it, in words for the user
   * @param cause the failure that showed the input to be unusable, such as an I/O error
   */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
