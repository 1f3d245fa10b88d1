/** The depth-first and breadth-first code words of the papers, and their canonical form test. */
@NullMarked
package org.fragmine.internal.code;

import org.jspecify.annotations.NullMarked;
