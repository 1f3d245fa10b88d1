/** The measurements, one class for each question. */
@NullMarked
package org.fragmine.internal.benchmark.suite;

import org.jspecify.annotations.NullMarked;
