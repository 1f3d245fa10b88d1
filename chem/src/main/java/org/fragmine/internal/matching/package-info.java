/** Finds a table's fragments in molecules. */
@NullMarked
package org.fragmine.internal.matching;

import org.jspecify.annotations.NullMarked;
