/** Tables and plots, and their places in the docs. */
@NullMarked
package org.fragmine.internal.benchmark.page;

import org.jspecify.annotations.NullMarked;
