package org.fragmine.knime.matcher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fragmine.Matches;
import org.fragmine.knime.table.OutputColumn;
import org.knime.core.data.DataCell;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.vector.bitvector.DenseBitVectorCell;
import org.knime.core.data.vector.bitvector.DenseBitVectorCellFactory;
import org.knime.node.parameters.widget.choices.Label;

/** What the matcher appends to a molecule's row. */
enum MatchReport {
  @Label(value = "Bit vector", description = "Bit 0 stands for the first fragment.")
  BITS,
  @Label(value = "A column per fragment: 0 or 1", description = "Whether the fragment occurs.")
  PRESENCE,
  @Label(
      value = "A column per fragment: count",
      description = "On how many different sets of atoms the fragment lies.")
  COUNTS,
  @Label(value = "A column per fragment: atoms", description = "The atoms that it lies on.")
  ATOMS,
  @Label(value = "Atoms of all fragments", description = "One list with every matched atom.")
  ALL_ATOMS;

  /** Tells whether the columns can be known only once the fragments are. */
  boolean hasColumnPerFragment() {
    return this != BITS && this != ALL_ATOMS;
  }

  List<OutputColumn<Matches>> columns(List<String> ids) {
    List<OutputColumn<Matches>> columns = new ArrayList<>();
    columns.add(
        OutputColumn.integer("fragments_matched").from(found -> found.bits().cardinality()));
    if (this == BITS) {
      columns.add(
          new OutputColumn<>(
              "fragments", DenseBitVectorCell.TYPE, found -> bits(found, ids.size())));
    } else if (this == ALL_ATOMS) {
      columns.add(atomList("matched_atoms").from(MatchReport::allAtoms));
    } else {
      IntStream.range(0, ids.size()).forEach(index -> columns.add(column(ids.get(index), index)));
    }
    return columns;
  }

  private OutputColumn<Matches> column(String id, int fragment) {
    return switch (this) {
      case ATOMS -> atomList(id).from(found -> Arrays.stream(found.atoms(fragment)));
      case COUNTS -> OutputColumn.integer(id).from(found -> found.count(fragment));
      default -> OutputColumn.integer(id).from(found -> found.contains(fragment) ? 1 : 0);
    };
  }

  private static DataCell bits(Matches found, int length) {
    DenseBitVectorCellFactory vector = new DenseBitVectorCellFactory(length);
    found.bits().stream().forEach(vector::set);
    return vector.createDataCell();
  }

  private static IntStream allAtoms(Matches found) {
    return found.bits().stream().flatMap(f -> Arrays.stream(found.atoms(f))).sorted().distinct();
  }

  private static OutputColumn<IntStream> atomList(String name) {
    return new OutputColumn<>(
        name,
        ListCell.getCollectionType(IntCell.TYPE),
        atoms -> CollectionCellFactory.createListCell(atoms.mapToObj(IntCell::new).toList()));
  }
}
