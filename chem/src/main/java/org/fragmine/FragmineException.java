package org.fragmine;

import org.fragmine.internal.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * A wrong option, an unusable input or an output that cannot be written. The message names the
 * cause and the cure, and is fit to show to a user as it is.
 */
public final class FragmineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names options by their flags, such as {@code --min-support}. */
  public FragmineException(String message) {
    super(message);
  }

  /** Takes a message that names options by their flags, and the failure behind it. */
  public FragmineException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Returns the message with each flag replaced by the option's label in a dialog. */
  public String dialogMessage() {
    return Options.withLabels(String.valueOf(getMessage()));
  }
}
