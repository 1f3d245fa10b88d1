/** From fragments to decisions: Fisher's test, the best K, corrected significance, a short list. */
@NullMarked
package org.fragmine.internal.stats;

import org.jspecify.annotations.NullMarked;
