/** Chains of variable length: their contraction in graphs, and their lengths in fragments. */
@NullMarked
package org.fragmine.internal.chains;

import org.jspecify.annotations.NullMarked;
