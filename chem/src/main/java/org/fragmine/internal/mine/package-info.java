/** The pipeline around the engine: records to a database, a search, fragments to a table. */
@NullMarked
package org.fragmine.internal.mine;

import org.jspecify.annotations.NullMarked;
