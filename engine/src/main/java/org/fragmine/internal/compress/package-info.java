/** Subdue: the search for the fragments that shorten the description of the graphs most. */
@NullMarked
package org.fragmine.internal.compress;

import org.jspecify.annotations.NullMarked;
