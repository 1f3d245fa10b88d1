/** Times processes and compares what they found. */
@NullMarked
package org.fragmine.internal.benchmark.measure;

import org.jspecify.annotations.NullMarked;
