/** MoSS and gSpan as published, with each of their pruning rules as an option. */
@NullMarked
package org.fragmine.internal.papers;

import org.jspecify.annotations.NullMarked;
