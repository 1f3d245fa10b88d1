/** Between KNIME's tables and the library: what all nodes share. */
@NullMarked
package org.fragmine.knime.table;

import org.jspecify.annotations.NullMarked;
