/** The fragment table: its columns, its packed rows and their order. */
@NullMarked
package org.fragmine.internal.table;

import org.jspecify.annotations.NullMarked;
