/** The exact search over molecules that are split into parts. Nothing here knows Spark. */
@NullMarked
package org.fragmine.internal.border;

import org.jspecify.annotations.NullMarked;
