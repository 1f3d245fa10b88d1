/** Plain lists of embeddings, and the extensions that they allow. */
@NullMarked
package org.fragmine.internal.embedding;

import org.jspecify.annotations.NullMarked;
