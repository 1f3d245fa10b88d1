/** The contract that every search keeps: its input, its limits and its output. */
@NullMarked
package org.fragmine.internal.search;

import org.jspecify.annotations.NullMarked;
