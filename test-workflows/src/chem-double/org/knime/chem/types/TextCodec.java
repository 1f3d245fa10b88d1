package org.knime.chem.types;

import java.io.IOException;
import java.util.function.Function;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellDataInput;
import org.knime.core.data.DataCellDataOutput;
import org.knime.core.data.DataCellFactory;
import org.knime.core.data.DataCellSerializer;
import org.knime.core.data.DataType;

/** The factory and the serializer of a cell type. */
abstract class TextCodec<C extends DataCell>
    implements DataCellFactory.FromSimpleString, DataCellSerializer<C> {
  private final Class<C> cellClass;
  private final Function<String, C> constructor;

  TextCodec(Class<C> cellClass, Function<String, C> constructor) {
    this.cellClass = cellClass;
    this.constructor = constructor;
  }

  @Override
  public DataType getDataType() {
    return DataType.getType(cellClass);
  }

  @Override
  public DataCell createCell(String text) {
    return constructor.apply(text);
  }

  @Override
  public void serialize(C cell, DataCellDataOutput out) throws IOException {
    out.writeUTF(cell.toString());
  }

  @Override
  public C deserialize(DataCellDataInput in) throws IOException {
    return constructor.apply(in.readUTF());
  }
}
