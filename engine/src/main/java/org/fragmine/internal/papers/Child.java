package org.fragmine.internal.papers;

import java.util.stream.IntStream;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.code.CodeWord;
import org.fragmine.internal.embedding.Embeddings;
import org.fragmine.internal.embedding.Extension;
import org.fragmine.internal.rings.RingOrder;

/** An extension with its place in the code word: a node of the search tree, not yet visited. */
final class Child {
  private final Extension extension;
  private final Draft draft;
  private final int[] numbering;

  /** The numbering gives the extension's vertex for each vertex of the word. */
  Child(Extension extension, Draft draft, int[] numbering) {
    this.extension = extension;
    this.draft = draft;
    this.numbering = numbering;
  }

  /** Returns the child whose word is the parent's, followed by the new edges. */
  static Child appending(CanonicalForm form, Extension extension) {
    CodeWord word = new CodeWord(form, extension.graph());
    return new Child(
        extension,
        new Draft(word, word.length(), RingOrder.EMPTY),
        IntStream.range(0, word.graph().vertexCount()).toArray());
  }

  Extension extension() {
    return extension;
  }

  Draft draft() {
    return draft;
  }

  Embeddings embeddings() {
    return extension.embeddings(draft.word().graph(), numbering);
  }
}
