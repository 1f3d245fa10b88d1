package org.fragmine.knime.miner;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** When atoms and bonds count as equal. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Matching.class)
final class MatchingParameters implements NodeParameters {
  enum Bonds {
    @Label(value = "Order", description = "Single, double, triple and aromatic bonds differ.")
    ORDER,
    @Label(value = "Any", description = "All bonds are equal.")
    ANY
  }

  enum Aromaticity {
    @Label(value = "Daylight", description = "Perceived afresh, so the spelling does not matter.")
    DAYLIGHT,
    @Label(value = "As written", description = "Taken from the input.")
    AS_WRITTEN
  }

  @Widget(title = "Atoms match by element", description = "Atoms of different elements differ.")
  boolean element = true;

  @Widget(
      title = "Atoms match by aromaticity",
      description = "An aromatic atom differs from an aliphatic one.")
  boolean aromatic = true;

  @Widget(title = "Atoms match by charge", description = "Atoms of different charge differ.")
  boolean charge = false;

  @Widget(title = "Bonds match by", description = "What equal bonds share.")
  @ValueSwitchWidget
  Bonds bonds = Bonds.ORDER;

  @Widget(title = "Aromaticity", description = "Which rings are aromatic.")
  @ValueSwitchWidget
  Aromaticity aromaticity = Aromaticity.DAYLIGHT;

  @Widget(
      title = "Excluded elements",
      description = "Elements that no fragment may have, such as <tt>Na,Cl</tt>.")
  String excludeElements = "";

  @Widget(
      title = "Largest component only",
      description = "Drops counter-ions and solvents: keeps each molecule's largest part.")
  boolean largestComponent = false;

  @Widget(
      title = "Variable chains",
      description =
          """
          Lets a chain of CH2 groups match a chain of any length. The column <i>chain_lengths</i> \
          gives the lengths found.""")
  boolean chains = false;

  void addTo(OptionValues values) {
    String atoms =
        Stream.of(element ? "element" : "", aromatic ? "aromaticity" : "", charge ? "charge" : "")
            .filter(property -> !property.isEmpty())
            .collect(Collectors.joining(","));
    values
        .text("atoms", atoms.isEmpty() ? "any" : atoms)
        .choice("bonds", bonds)
        .choice("aromaticity", aromaticity)
        .text("exclude-elements", excludeElements)
        .toggle("largest-component", largestComponent)
        .toggle("chains", chains);
  }
}
