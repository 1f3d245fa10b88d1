/** Turns files, as people really save them, into records: a structure, an id and a class value. */
@NullMarked
package org.fragmine.internal.read;

import org.jspecify.annotations.NullMarked;
