/**
 * A test double of KNIME's chemistry types, whose source is not public. It has the members that
 * other extensions are seen to call. The testflows use it in an installation that lacks the real
 * types; it is never shipped.
 */
package org.knime.chem.types;
