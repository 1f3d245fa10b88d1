/** The workloads, and how to run other miners on them. */
@NullMarked
package org.fragmine.internal.benchmark.peer;

import org.jspecify.annotations.NullMarked;
