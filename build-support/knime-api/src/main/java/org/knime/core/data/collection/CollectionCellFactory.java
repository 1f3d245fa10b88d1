package org.knime.core.data.collection;

import java.util.Collection;
import org.knime.core.data.DataCell;

public final class CollectionCellFactory {
  private CollectionCellFactory() {}

  public static native ListCell createListCell(Collection<? extends DataCell> cells);
}
