/** The nodes that turn molecules into a fragment table. */
@NullMarked
package org.fragmine.knime.miner;

import org.jspecify.annotations.NullMarked;
