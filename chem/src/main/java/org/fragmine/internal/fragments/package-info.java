/** Tables of fragments that come in, ours or another tool's, and what their columns mean. */
@NullMarked
package org.fragmine.internal.fragments;

import org.jspecify.annotations.NullMarked;
