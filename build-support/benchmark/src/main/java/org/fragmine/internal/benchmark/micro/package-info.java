/** JMH benchmarks of the inner loops. */
@NullMarked
package org.fragmine.internal.benchmark.micro;

import org.jspecify.annotations.NullMarked;
