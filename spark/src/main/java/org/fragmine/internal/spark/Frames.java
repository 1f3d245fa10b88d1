package org.fragmine.internal.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.fragmine.Column;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.table.Field;
import org.jspecify.annotations.Nullable;

/** Fragmine's tables as DataFrames, and back. */
public final class Frames {
  private static final StructType REJECTED =
      new StructType()
          .add("line", DataTypes.LongType, false)
          .add("id", DataTypes.StringType, false)
          .add("reason", DataTypes.StringType, false)
          .add("text", DataTypes.StringType, false);

  private Frames() {}

  /** Returns a fragment table: typed, or with each value as a CSV file has it. */
  public static Dataset<Row> fragments(SparkSession spark, Result table, boolean asText) {
    StructType columns = new StructType();
    for (Field field : table.fields()) {
      columns = columns.add(field.name(), asText ? DataTypes.StringType : type(field));
    }
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < table.size(); index++) {
      var row = table.row(index);
      rows.add(
          RowFactory.create(
              table.fields().stream()
                  .map(field -> asText ? field.text(row) : cell(field, field.value(row)))
                  .toArray()));
    }
    return spark.createDataFrame(rows, columns);
  }

  public static Dataset<Row> rejected(SparkSession spark, Blocks<?> molecules) {
    return spark.createDataFrame(
        molecules
            .rejected()
            .map(bad -> RowFactory.create(bad.line(), bad.id(), bad.reason(), bad.text())),
        REJECTED);
  }

  /** Brings a table of fragments to the driver. */
  public static Sheet sheet(Dataset<Row> table, String name) {
    List<List<Object>> cells = new ArrayList<>();
    for (Row row : table.collectAsList()) {
      cells.add(IntStream.range(0, row.size()).mapToObj(row::get).toList());
    }
    Sheet sheet = Sheet.of(List.of(table.columns()), cells);
    return new Sheet(name, sheet.header(), sheet.rows(), List.of());
  }

  private static DataType type(Field field) {
    return switch (field.column().type()) {
      case TEXT, SMARTS, SMILES -> DataTypes.StringType;
      case INTEGER -> DataTypes.IntegerType;
      case DECIMAL -> DataTypes.DoubleType;
    };
  }

  private static @Nullable Object cell(Field field, @Nullable Object value) {
    if (field.column().type() == Column.Type.DECIMAL && value instanceof Number number) {
      return Double.isNaN(number.doubleValue()) ? null : number.doubleValue();
    }
    return value;
  }
}
