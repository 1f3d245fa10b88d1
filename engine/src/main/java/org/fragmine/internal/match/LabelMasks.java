package org.fragmine.internal.match;

/**
 * Says which bits of a fragment's label count. A fragment's label accepts a host's label if {@code
 * (host & mask) == label}, so a label may leave a property open.
 */
public interface LabelMasks {
  /** Labels accept their equals alone. */
  LabelMasks EXACT =
      new LabelMasks() {
        @Override
        public int ofVertex(int label) {
          return -1;
        }

        @Override
        public int ofEdge(int label) {
          return -1;
        }
      };

  int ofVertex(int label);

  int ofEdge(int label);
}
