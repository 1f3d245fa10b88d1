/** Reads, mines, matches and writes on Spark. */
@NullMarked
package org.fragmine.internal.spark;

import org.jspecify.annotations.NullMarked;
