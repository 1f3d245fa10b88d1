/** Fragments as text: SMARTS, SMILES and the code of a labelled graph. */
@NullMarked
package org.fragmine.internal.notation;

import org.jspecify.annotations.NullMarked;
