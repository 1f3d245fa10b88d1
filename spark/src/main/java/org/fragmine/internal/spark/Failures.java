package org.fragmine.internal.spark;

import java.net.URISyntaxException;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.SparkThrowable;
import org.fragmine.FragmineException;
import org.jspecify.annotations.Nullable;

/** Turns what Spark throws into the message that a user needs. */
public final class Failures {
  private Failures() {}

  /** Runs an action that starts Spark jobs. */
  public static <T> T explaining(Supplier<T> action) {
    try {
      return action.get();
    } catch (Exception e) {
      URISyntaxException badName = cause(e, URISyntaxException.class);
      if (badName != null) {
        throw new FragmineException(
            "Spark takes the name '"
                + badName.getInput()
                + "' for an address. Rename it, without a colon.",
            e);
      }
      // Scala throws checked exceptions without declaring them.
      if (e instanceof RuntimeException own && !(e instanceof SparkThrowable)) {
        throw own;
      }
      throw explain(e);
    }
  }

  static FragmineException explain(Exception failure) {
    FragmineException own = cause(failure, FragmineException.class);
    if (own != null) {
      return own;
    }
    if (cause(failure, OutOfMemoryError.class) != null) {
      return new FragmineException(
          "An executor ran out of memory. Give it more, or raise --partitions.", failure);
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = Objects.toString(root.getMessage(), root.toString());
    return new FragmineException(
        "Spark failed: " + message.lines().findFirst().orElse(""), failure);
  }

  static <T extends Throwable> @Nullable T cause(Throwable failure, Class<T> type) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (type.isInstance(cause)) {
        return type.cast(cause);
      }
    }
    return null;
  }
}
