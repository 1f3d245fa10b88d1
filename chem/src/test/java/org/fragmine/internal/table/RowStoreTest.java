package org.fragmine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.notation.CodeWriter;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.search.Found;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowStoreTest {
  private record Path(Graph graph, int support, int complementSupport, int[] rows, String code)
      implements Found {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50, 30_000})
  void sortsAsAComparatorDoesAndLosesNothing(int size) {
    Random random = new Random(size);
    CodeWriter writer = new CodeWriter(GraphLabels.NUMBERS);
    RowPacker packer = new RowPacker(writer, null, true, true);
    RowStore store = new RowStore();
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Graph graph = path(random);
      int[] rows = random.ints(3, 0, 1 << 24).sorted().toArray();
      paths.add(new Path(graph, 1 + random.nextInt(2), i, rows, writer.text(graph)));
      packer.pack(paths.get(i), null);
      store.add(packer, List.of(i));
    }

    store.sort(3);

    List<Path> sorted = new ArrayList<>();
    for (Row row : IntStream.range(0, size).mapToObj(store::row).toList()) {
      Path path = paths.get((Integer) row.extra(0));
      assertThat(row.text()).isEqualTo(path.code());
      assertThat(row.graph()).isEqualTo(Canonical.form(path.graph()));
      assertThat(row.databaseRows()).isEqualTo(path.rows());
      sorted.add(path);
    }
    assertThat(sorted.stream().map(Path::complementSupport).distinct()).hasSize(size);
    assertThat(sorted)
        .isSortedAccordingTo(
            Comparator.comparing((Path path) -> -path.support())
                .thenComparing(path -> -path.graph().edgeCount())
                .thenComparing(Path::code));
  }

  /** Nearly all labels are equal, so texts share long prefixes and some are the same. */
  private static Graph path(Random random) {
    Graph.Builder path = new Graph.Builder();
    path.addVertex(1);
    for (int length = 14 + random.nextInt(3); path.edgeCount() < length; ) {
      int vertex = path.addVertex(random.nextInt(5) == 0 ? 1000 : 1);
      path.addEdge(vertex - 1, vertex, 1 | Graph.RING);
    }
    return path.build();
  }
}
