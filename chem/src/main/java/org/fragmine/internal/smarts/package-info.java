/** Reads fragments from text: as labelled graphs where that is exact, and else with CDK. */
@NullMarked
package org.fragmine.internal.smarts;

import org.jspecify.annotations.NullMarked;
