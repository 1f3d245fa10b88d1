package org.fragmine.internal.code;

/**
 * The restricted extensions of a code word. An edge that they rule out would give a smaller word
 * from the same root, so it cannot be part of a canonical word with this prefix.
 *
 * <p>Vertices that the word has not numbered yet are always extendable.
 */
public interface Restriction {
  /** Allows every edge. */
  Restriction NONE =
      new Restriction() {
        @Override
        public boolean isExtendable(int vertex) {
          return true;
        }

        @Override
        public boolean allows(int source, int target, int edgeLabel, int targetLabel) {
          return true;
        }
      };

  /** Tells whether a vertex may get any further edge. */
  boolean isExtendable(int vertex);

  /** Tells whether an edge from an extendable source may follow. */
  boolean allows(int source, int target, int edgeLabel, int targetLabel);
}
