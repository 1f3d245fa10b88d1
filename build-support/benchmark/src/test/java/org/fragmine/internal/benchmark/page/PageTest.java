package org.fragmine.internal.benchmark.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  @TempDir Path folder;

  @Test
  void tablesKeepCountsWholeAndRoundMeasurements() {
    Table table = new Table("Run", "Fragments", "s");
    table.add("A", 885_864L, 1.5);
    table.add("a|b", 7, 0.012345);
    table.add("B", 0, 4321.9);
    table.add("C", "", Double.NaN);
    assertThat(table)
        .hasToString(
            """
            | Run  | Fragments |      s |
            | ---- | --------: | -----: |
            | A    |   885,864 |   1.50 |
            | a\\|b |         7 | 0.0123 |
            | B    |         0 |  4,320 |
            | C    |           |      – |
            """);
  }

  @Test
  void onlyTheNamedSectionChanges() throws IOException {
    String rest = "<!-- end -->\nProse.\n<!-- benchmark b -->\nkept\n<!-- end -->\n";
    Path page = Files.writeString(folder.resolve("p.md"), "<!-- benchmark a -->\nold\n" + rest);
    new Docs(folder).replace("a", "new\n");
    assertThat(page).hasContent("<!-- benchmark a -->\n\nnew\n\n" + rest);
  }

  @Test
  void missingMarkersCostNoProse() throws IOException {
    String text = "<!-- benchmark a -->\nProse.\n<!-- benchmark b -->\n<!-- end -->\n";
    Path page = Files.writeString(folder.resolve("p.md"), text);
    assertThatThrownBy(() -> new Docs(folder).replace("a", "new")).hasMessageContaining("lacks");
    assertThatThrownBy(() -> new Docs(folder).replace("c", "new")).hasMessageContaining("no page");
    assertThat(page).hasContent(text);
  }
}
