/**
 * The library: start at {@link org.fragmine.Fragmine}. Other packages are internal and may change.
 */
@NullMarked
package org.fragmine;

import org.jspecify.annotations.NullMarked;
