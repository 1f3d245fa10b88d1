package org.fragmine.internal.read;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table, or data fields of an SD file, that the user named. The structure and the
 * id are guessed when null; the class never is.
 */
public record Columns(@Nullable String structure, @Nullable String id, @Nullable String classColumn)
    implements Serializable {
  /** No column named. */
  public static final Columns GUESSED = new Columns(null, null, null);
}
