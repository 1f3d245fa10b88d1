/** The brute-force oracle, seeded test data, and the contract test that every search must pass. */
@NullMarked
package org.fragmine.internal.oracle;

import org.jspecify.annotations.NullMarked;
