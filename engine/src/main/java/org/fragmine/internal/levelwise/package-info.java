/** The Apriori family: FSG and AGM, which join the frequent fragments of one size at a time. */
@NullMarked
package org.fragmine.internal.levelwise;

import org.jspecify.annotations.NullMarked;
