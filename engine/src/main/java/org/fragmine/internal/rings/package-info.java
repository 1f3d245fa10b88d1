/** The parts of the papers' ring strategies: ring extensions, merging and pruning rules. */
@NullMarked
package org.fragmine.internal.rings;

import org.jspecify.annotations.NullMarked;
