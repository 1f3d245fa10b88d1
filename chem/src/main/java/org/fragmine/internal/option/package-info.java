/** Each option's name, label, default and validation, shared by all front ends. */
@NullMarked
package org.fragmine.internal.option;

import org.jspecify.annotations.NullMarked;
