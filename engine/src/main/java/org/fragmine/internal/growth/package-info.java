/** The default search, {@link org.fragmine.internal.growth.GrowthMiner}. See docs/search.md. */
@NullMarked
package org.fragmine.internal.growth;

import org.jspecify.annotations.NullMarked;
