package org.fragmine.internal.read;

import org.jspecify.annotations.Nullable;

/** The records of one format. */
interface Records {
  /** Returns the next record, or null after the last. */
  @Nullable InputRecord next();
}
