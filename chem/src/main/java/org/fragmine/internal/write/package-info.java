/** Writes results to files, whole or not at all. */
@NullMarked
package org.fragmine.internal.write;

import org.jspecify.annotations.NullMarked;
