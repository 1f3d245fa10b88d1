package org.fragmine.knime.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Picks the column that a node takes until the user has chosen one. */
final class ColumnGuess {
  /** A column that could be meant: a string column, or one of a chemistry type. */
  record Candidate(String name, boolean typed) {}

  private ColumnGuess() {}

  /**
   * Returns the best candidate, or nothing if only strings are there and no name tells them apart.
   *
   * @param words what the name of the wanted column may end in, the likeliest first
   */
  static Optional<String> best(List<Candidate> candidates, List<String> words) {
    List<String> typed = candidates.stream().filter(Candidate::typed).map(Candidate::name).toList();
    List<String> names =
        typed.isEmpty() ? candidates.stream().map(Candidate::name).toList() : typed;
    for (String word : words) {
      Optional<String> match =
          names.stream()
              .filter(name -> suggests(name, word))
              .min(Comparator.comparingInt(String::length));
      if (match.isPresent()) {
        return match;
      }
    }
    return !typed.isEmpty() || names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
  }

  /** "Canonical SMILES" holds SMILES, but "Molecule name" and "mol_id" hold no molecules. */
  private static boolean suggests(String name, String word) {
    String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z]+", " ").strip();
    return (" " + words.toLowerCase(Locale.ROOT)).endsWith(" " + word);
  }
}
