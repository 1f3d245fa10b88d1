package org.fragmine.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fragmine.Fragment;
import org.fragmine.FragmentTable;
import org.fragmine.Fragmine;
import org.fragmine.Molecules;
import org.fragmine.Query;
import org.fragmine.Threshold;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MARKUP =
      "</script><!--<img src=x onerror=\"seen.errors='ran'\"> {{page.js}} \\ é";

  @TempDir Path folder;

  private static FragmentTable screen() {
    Molecules molecules =
        Molecules.builder()
            .add(MARKUP, "[Na+].[O-]c1ccccc1S(N)(=O)=O", "1")
            .add("sulfanilamide", "Nc1ccc(cc1)S(N)(=O)=O", "1")
            .add("sulfapyridine", "Nc1ccc(cc1)S(=O)(=O)Nc1ccccn1", "1")
            .add("paracetamol", "CC(=O)Nc1ccc(O)cc1", "0")
            .add("broken " + MARKUP, "<b>C1CC", "0")
            .build();
    Query query = Query.closed().focus("1").rings(3, 8).excludeElements("Na");
    return Fragmine.mine(molecules, query.withMembers());
  }

  private static String ids(Stream<Fragment> fragments) {
    return fragments.map(Fragment::id).collect(Collectors.joining("|"));
  }

  @Test
  void aUserSortsFiltersAndLooksAtExamples() throws Exception {
    FragmentTable table = screen();
    String script =
        """
        seen.cards = texts('.card b');
        seen.captions = texts('.caption');
        seen.rejected = texts('#rejected td');
        seen.settings = texts('#settings > *');
        seen.foreign = all('img, #rejected b').length;

        const glow = document.querySelector('.example .glow');
        const isMarked = letter => glow.isPointInStroke(
            new DOMPoint(letter.getAttribute('x'), letter.getAttribute('y') - 19));
        seen.marked = [...glow.parentNode.querySelectorAll('text')]
            .filter(isMarked).map(letter => letter.textContent).sort().join('');

        enter('sort', 'atoms');
        seen.bySize = texts('.card b');
        enter('sort', '');
        enter('max-complement', 0);
        enter('min-support', 2);
        seen.filtered = texts('.card b');
        enter('find', 'nothing');
        seen.count = texts('#count');
        enter('find', '');

        const [x, y] = plot.place(state.shown.at(-1));
        const box = plot.canvas.getBoundingClientRect();
        plot.canvas.dispatchEvent(new MouseEvent('click', {clientX: box.x + x, clientY: box.y + y}));
        seen.clicked = state.chosen.row.support;
        """;
    Map<String, String> seen = Browser.run(table.toHtml(), script, folder);
    assertThat(seen)
        .containsEntry("cards", ids(table.stream()))
        .containsEntry("bySize", ids(table.stream().sorted(Comparator.comparing(f -> -f.atoms()))))
        .containsEntry(
            "filtered",
            ids(table.stream().filter(f -> f.support() >= 2 && f.complementSupport() == 0)))
        .containsEntry("count", "0 of " + table.size())
        .containsEntry("clicked", "2")
        .containsEntry("foreign", "0")
        .containsEntry("marked", "NOOS");
    assertThat(seen.get("captions")).contains(MARKUP + " (focus)", "sulfanilamide");
    assertThat(seen.get("rejected")).contains("broken " + MARKUP, "<b>C1CC");
    assertThat(seen.get("settings")).contains("Ring sizes|3-8", "Minimum support|10%", "Focus|1");
  }

  @Test
  void aLongTableOfGraphsSaysWhatItLeavesOut() throws Exception {
    String graphs =
        IntStream.rangeClosed(0, Report.MAX_FRAGMENTS)
            .mapToObj(i -> "t # " + i + "\nv 0 <i>" + i + "\n")
            .collect(Collectors.joining());
    Molecules input = Molecules.read(Files.writeString(folder.resolve("many.gspan"), graphs));
    Query query = Query.closed().minAtoms(1).minSupport(Threshold.count(1)).withMembers();
    String script =
        """
        seen.notices = texts('.notice');
        seen.first = all('.card').length;
        seen.label = texts('.card:first-child text');
        document.getElementById('more').click();
        seen.then = all('.card').length;
        document.getElementById('reverse').click();
        seen.last = texts('#detail-title') + ': ' + texts('#examples-note');
        """;
    Map<String, String> seen = Browser.run(Fragmine.mine(input, query).toHtml(), script, folder);
    assertThat(seen)
        .containsEntry("first", "60")
        .containsEntry("then", "120")
        .containsEntry("label", "<i>0")
        .containsEntry("last", "F5000 in its graphs: This page has no example of it.");
    assertThat(seen.get("notices")).contains("first 5,000 of 5,001 fragments", "at most 2,000");
  }

  @Test
  void aChainIsMarkedAtItsFullLength() {
    Molecules molecules = Molecules.builder().add("short", "NCO").add("long", "NCCCO").build();
    Query query = Query.closed().with("chains", "true").top(1).withMembers();
    assertThat(Fragmine.mine(molecules, query).toHtml())
        .contains("Cₙ", "[[0,[0,1,1,2]],[1,[0,1,1,2,2,3,3,4]]]");
  }

  @Test
  void anEmptyTableSaysWhy() throws Exception {
    Molecules methane = Molecules.builder().add("methane", "C").build();
    String page = Fragmine.mine(methane, Query.closed()).toHtml();
    assertThat(Browser.run(page, "seen.notices = texts('.notice');", folder).get("notices"))
        .contains("No fragment meets");
  }

  @Test
  void theFileIsThePageAndRefersToNothingOutside() throws Exception {
    screen().write(folder.resolve("report.html"));
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(screen().toHtml());
    assertThat(screen().toHtml().replace("http://www.w3.org/2000/svg", ""))
        .contains("default-src 'none'")
        .doesNotContain("http:", "https:", "<img", "<!--");
  }

  @Test
  void anInterruptCancelsThePage() {
    FragmentTable table = screen();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(table::toHtml).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
