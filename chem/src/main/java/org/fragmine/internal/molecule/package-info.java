/** Turns the text of one molecule into its graph of heavy atoms, with aromaticity perceived. */
@NullMarked
package org.fragmine.internal.molecule;

import org.jspecify.annotations.NullMarked;
