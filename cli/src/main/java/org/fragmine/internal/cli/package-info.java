/** The command line. */
@NullMarked
package org.fragmine.internal.cli;

import org.jspecify.annotations.NullMarked;
