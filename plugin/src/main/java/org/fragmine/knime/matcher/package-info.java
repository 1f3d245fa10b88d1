/** The Fragment Matcher node. */
@NullMarked
package org.fragmine.knime.matcher;

import org.jspecify.annotations.NullMarked;
