/**
 * Pictures of fragments, molecules and labelled graphs. CDK places the atoms. The lines and letters
 * are ours, since CDK's renderer needs installed fonts and writes each letter as an outline, which
 * a page of thousands of pictures cannot afford.
 */
@NullMarked
package org.fragmine.internal.draw;

import org.jspecify.annotations.NullMarked;
