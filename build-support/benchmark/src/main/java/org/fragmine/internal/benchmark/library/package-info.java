/** Generates a library of any size from a few thousand real molecules. */
@NullMarked
package org.fragmine.internal.benchmark.library;

import org.jspecify.annotations.NullMarked;
