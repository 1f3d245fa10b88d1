/** The report: a fragment table as one HTML page that needs no network. */
@NullMarked
package org.fragmine.internal.report;

import org.jspecify.annotations.NullMarked;
