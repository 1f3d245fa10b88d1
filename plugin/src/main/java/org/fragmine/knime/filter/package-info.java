/** The Closed Fragment Filter node. */
@NullMarked
package org.fragmine.knime.filter;

import org.jspecify.annotations.NullMarked;
