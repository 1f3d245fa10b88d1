/** Labelled graphs, their rings, containment and canonical numbering. */
@NullMarked
package org.fragmine.internal.graph;

import org.jspecify.annotations.NullMarked;
