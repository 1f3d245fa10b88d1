package org.fragmine.knime.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ColumnGuessTest {
  @Test
  void aChemistryTypeBeatsAName() {
    assertThat(guess("smiles", "*compound")).contains("compound");
  }

  @Test
  void amongStringsTheLikeliestNameWins() {
    assertThat(guess("Molecule name", "mol_id", "Molecule", "Canonical SMILES"))
        .contains("Canonical SMILES");
    assertThat(guess("scaffold_smiles", "SMILES")).contains("SMILES");
    assertThat(guess("CID", "mol", "Class")).contains("mol");
  }

  @Test
  void aNameThatOnlyEndsLikeOneDoesNotCount() {
    assertThat(guess("IC50 nmol", "paracetamol", "text")).isEmpty();
  }

  @Test
  void theOnlyStringColumnIsTaken() {
    assertThat(guess("column1")).contains("column1");
    assertThat(guess("column1", "column2")).isEmpty();
    assertThat(guess()).isEmpty();
  }

  /** A star marks a column of a chemistry type. */
  private static Optional<String> guess(String... names) {
    return ColumnGuess.best(
        Stream.of(names)
            .map(name -> new ColumnGuess.Candidate(name.replace("*", ""), name.startsWith("*")))
            .toList(),
        List.of("smiles", "molecule", "mol"));
  }
}
