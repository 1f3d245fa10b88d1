package org.fragmine.internal.code;

/** Code words a (source, bond, atom, target)*, all ascending, and maximum source extensions. */
final class BreadthFirstForm implements CanonicalForm {
  @Override
  public long describe(int source, int target, int edgeLabel, int targetLabel) {
    long labels = CanonicalForm.labels(edgeLabel, targetLabel);
    return ((((long) source << (2 * LABEL_BITS)) | labels) << INDEX_BITS) | target;
  }

  @Override
  public int activeVertex(int[] openEdges, int vertexCount) {
    int vertex = 0;
    while (openEdges[vertex] == 0) {
      vertex++;
    }
    return vertex;
  }

  @Override
  public Restriction restriction(CodeWord word, int length) {
    int maxSource = length == 0 ? 0 : word.graph().source(length - 1);
    long last = length == 0 ? -1 : word.description(length - 1);
    return new Restriction() {
      @Override
      public boolean isExtendable(int vertex) {
        return vertex >= maxSource;
      }

      @Override
      public boolean allows(int source, int target, int edgeLabel, int targetLabel) {
        return describe(source, target, edgeLabel, targetLabel) > last;
      }
    };
  }

  @Override
  public String format(String source, String target, String bond, String atom, String separator) {
    return source + bond + atom + target;
  }

  @Override
  public String toString() {
    return "breadth-first";
  }
}
