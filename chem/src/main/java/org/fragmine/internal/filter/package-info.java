/** Keeps the closed or maximal rows of a table of fragments. */
@NullMarked
package org.fragmine.internal.filter;

import org.jspecify.annotations.NullMarked;
