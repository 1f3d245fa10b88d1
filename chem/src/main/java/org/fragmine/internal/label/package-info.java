/** Turns molecule graphs into the labelled graphs that the matching options ask for. */
@NullMarked
package org.fragmine.internal.label;

import org.jspecify.annotations.NullMarked;
