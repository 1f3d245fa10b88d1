package org.fragmine.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the names of columns and data fields say about their content. */
public final class ColumnNames {
  static final int NONE = -1;

  private static final List<String> PLAIN_STRUCTURES =
      List.of(
          "smiles", "canonicalsmiles", "isomericsmiles", "cxsmiles", "smile", "smi", "structure");
  private static final List<String> OTHER_STRUCTURES =
      List.of("mol", "molecule", "molfile", "molblock", "romol", "ctab", "sdf");

  /** Best first. PubChem's assay tables have a row for each substance, but compounds say more. */
  private static final List<String> IDS =
      List.of(
          "id",
          "moleculeid",
          "molid",
          "compoundid",
          "moleculechemblid",
          "chemblid",
          "pubchemcid",
          "pubchemcompoundcid",
          "compoundcid",
          "cid",
          "pubchemsid",
          "identifier",
          "idnumber");

  private static final List<String> NAMES =
      List.of("name", "moleculename", "molname", "compoundname", "title", "compound", "molecule");

  private ColumnNames() {}

  /** Tells whether the name says "the structure" and nothing else. */
  public static boolean isPlainStructure(String name) {
    return PLAIN_STRUCTURES.contains(Text.key(name));
  }

  public static boolean suggestsStructure(String name) {
    String key = Text.key(name);
    return key.contains("smiles")
        || PLAIN_STRUCTURES.contains(key)
        || OTHER_STRUCTURES.contains(key);
  }

  /** Returns the column whose name is most like an id's, or {@link #NONE}. */
  public static int guessId(List<String> names, int structureColumn) {
    int best = NONE;
    int bestRank = Integer.MAX_VALUE;
    for (int column = 0; column < names.size(); column++) {
      int rank = idRank(names.get(column));
      if (column != structureColumn && rank < bestRank) {
        best = column;
        bestRank = rank;
      }
    }
    return best;
  }

  private static int idRank(String name) {
    String key = Text.key(name);
    String lower = name.toLowerCase(Locale.ROOT);
    if (IDS.contains(key)) {
      return IDS.indexOf(key);
    } else if (NAMES.contains(key)) {
      return IDS.size() + NAMES.indexOf(key);
    }
    boolean endsInId = lower.endsWith("_id") || lower.endsWith(" id") || lower.endsWith("-id");
    boolean namesOtherThing = key.startsWith("assay") || key.startsWith("target");
    return endsInId && !namesOtherThing ? IDS.size() + NAMES.size() : Integer.MAX_VALUE;
  }

  /** Returns the columns that a user may mean: those named exactly so, or else loosely so. */
  public static List<Integer> matching(List<String> names, String wanted) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    String key = Text.key(wanted);
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).equals(Text.trim(wanted))) {
        exact.add(column);
      } else if (!key.isEmpty() && Text.key(names.get(column)).equals(key)) {
        loose.add(column);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }
}
