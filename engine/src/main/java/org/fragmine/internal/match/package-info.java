/** Matches many fragments at once, and finds those that a larger one absorbs. */
@NullMarked
package org.fragmine.internal.match;

import org.jspecify.annotations.NullMarked;
