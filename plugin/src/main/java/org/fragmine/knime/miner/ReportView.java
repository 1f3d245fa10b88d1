package org.fragmine.knime.miner;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fragmine.knime.table.OutputColumn;
import org.fragmine.knime.table.Rows;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;

/**
 * The miners' view: the library's HTML report. It is drawn while the node executes, when the
 * molecules are at hand, and saved with the workflow as an internal table of one cell.
 */
final class ReportView {
  private ReportView() {}

  static DefaultView create(RequireViewParameters view) {
    return view.withoutParameters()
        .description("A gallery of the drawn fragments with their supports, to sort and filter.")
        .page(page -> page.fromString(ReportView::page).relativePath("view.html"))
        .initialData(data -> data.data(input -> load()));
  }

  private static String page() {
    try (InputStream in = ReportView.class.getResourceAsStream("view.html")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static BufferedDataTable store(String html, ExecutionContext execution) {
    BufferedDataContainer table =
        execution.createDataContainer(OutputColumn.spec(List.of(OutputColumn.text("html"))));
    table.addRowToTable(new DefaultRow("report", new StringCell(html)));
    return Rows.close(table);
  }

  /**
   * KNIME's {@code ViewInput} holds the tables of the last node that a factory made, and a copied
   * node shares its original's factory. So this asks the node itself.
   */
  private static String load() {
    PortObject[] tables =
        ((PortObjectHolder) MiningNode.current().getNodeModel()).getInternalPortObjects();
    if (tables == null || tables.length == 0) {
      return "";
    }
    try (CloseableRowIterator rows = ((BufferedDataTable) tables[0]).iterator()) {
      return rows.next().getCell(0).toString();
    }
  }
}
