package org.fragmine.internal.benchmark.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fragmine.internal.benchmark.measure.Tally.Difference;
import org.fragmine.internal.benchmark.measure.Tally.Figure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TallyTest {
  private Tally ours;

  @BeforeEach
  void readTable(@TempDir Path folder) throws IOException {
    String table =
        """
        id,smarts,smiles,atoms,bonds,support,support_percent
        F1,C-C,CC,2,1,9,90.0
        F2,"[C,c]-O",CO,2,1,9,90.0
        F3,C1-C-C-1,C1CC1,3,3,4,40.0
        """;
    ours = Tally.ofTable(Files.writeString(folder.resolve("fragments.csv"), table));
  }

  @Test
  void comparesOnTheFiguresThatThePeerGives() {
    Tally sizes = new Tally(Figure.BONDS);
    sizes.add(2, List.of(1));
    sizes.add(1, List.of(3));
    assertThat(ours.fragments()).isEqualTo(3);
    assertThat(ours.minus(sizes).isNone()).isTrue();
  }

  @Test
  void wrongSupportsShowThoughCountAndSumAgree() {
    Tally peer = new Tally(Figure.values());
    peer.add(1, List.of(2, 1, 9, 0));
    peer.add(1, List.of(2, 1, 8, 0));
    peer.add(1, List.of(3, 3, 5, 0));
    assertThat(ours.minus(peer)).isEqualTo(new Difference(2, 2));
  }

  @Test
  void duplicatesShow() {
    Tally peer = new Tally(Figure.SUPPORT);
    peer.add(3, List.of(9));
    peer.add(1, List.of(4));
    assertThat(ours.minus(peer)).isEqualTo(new Difference(0, 1));
  }
}
