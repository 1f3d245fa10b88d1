/** The benchmark's command line. */
@NullMarked
package org.fragmine.internal.benchmark;

import org.jspecify.annotations.NullMarked;
