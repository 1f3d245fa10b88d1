package org.fragmine;

/** A wrong call or an unusable input. The message names the cause and the cure. */
public final class FragmineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the error with a message for the user. */
  public FragmineException(String message) {
    super(message);
  }

  /** Creates the error with a message for the user and the failure behind it. */
  public FragmineException(String message, Throwable cause) {
    super(message, cause);
  }
}
