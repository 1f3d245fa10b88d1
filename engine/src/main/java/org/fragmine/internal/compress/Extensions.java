package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Control;

/**
 * The fragments that one more piece makes of a parent. Their occurrences are only noted, as the
 * parent's occurrence and the piece, and are built for the few that enter the beam.
 */
final class Extensions {
  /**
   * A part keeps this many occurrences of a fragment for each of its pieces. Only very symmetric
   * graphs have more, and then exponentially many.
   */
  private static final int OCCURRENCES_PER_PIECE = 64;

  private static final int NOTE_WIDTH = 3;

  private final List<Part> parts;
  private final Occurrences parent;
  private final Cursor cursor;

  /** The ways to attach a piece. Several ways give one child if the parent is symmetric. */
  private final KeyNumbers wayNumbers = new KeyNumbers();

  private final List<Way> ways = new ArrayList<>();
  private final Map<Graph, Child> children = new HashMap<>();
  private final int[] takenIn;
  private int packing;

  /** Tries each piece on each occurrence that it touches. A stop leaves that unfinished. */
  Extensions(List<Part> parts, Occurrences parent, Control control) {
    this.parts = parts;
    this.parent = parent;
    cursor = new Cursor(parts, parent);
    takenIn = new int[cursor.mostVertices()];
    int[] triedOn = new int[0];
    for (int occurrence = 0; occurrence < parent.size() && !control.stopped(); occurrence++) {
      Part part = cursor.moveTo(occurrence);
      if (triedOn.length < part.pieces.length) {
        triedOn = new int[part.pieces.length];
        Arrays.fill(triedOn, -1);
      }
      extend(part, occurrence, triedOn);
    }
  }

  Collection<Child> children() {
    return children.values();
  }

  private void extend(Part part, int occurrence, int[] triedOn) {
    if (parent.fragment.vertexCount() == 0) {
      for (int piece = 0; piece < part.pieces.length; piece++) {
        note(part, occurrence, piece);
      }
    }
    for (int i = 0; i < parent.fragment.vertexCount(); i++) {
      for (int piece : part.piecesAt[parent.vertex(occurrence, i)]) {
        if (triedOn[piece] != occurrence) {
          triedOn[piece] = occurrence;
          note(part, occurrence, piece);
        }
      }
    }
  }

  private void note(Part part, int occurrence, int piece) {
    long hash = cursor.tryPiece(part.pieces[piece]);
    if (hash == 0) {
      return;
    }
    int way = wayNumbers.number(hash);
    if (way == ways.size()) {
      Graph graph = cursor.graph();
      ways.add(new Way(graph, children.computeIfAbsent(Canonical.form(graph), Child::new)));
    }
    IntList notes = ways.get(way).child.notes;
    notes.add(occurrence);
    notes.add(piece);
    notes.add(way);
  }

  private record Way(Graph graph, Child child) {}

  /** How often a fragment occurs without overlap, and in how many rows. */
  record Tally(int instances, int rows) {}

  /** A fragment in canonical form, and the notes of where it occurs. */
  final class Child {
    final Graph graph;
    private final IntList notes = new IntList();

    private Child(Graph graph) {
      this.graph = graph;
    }

    /** Returns an upper bound of the number of instances, at no cost. */
    int noteCount() {
      return notes.size() / NOTE_WIDTH;
    }

    Tally tally() {
      IntList instances = pack();
      int rows = 0;
      int lastRow = -1;
      for (int i = 0; i < instances.size(); i++) {
        int row = parts.get(parent.part(occurrence(instances.get(i)))).row;
        rows += row == lastRow ? 0 : 1;
        lastRow = row;
      }
      return new Tally(instances.size(), rows);
    }

    /** Returns the occurrences that {@link #tally} counts: no two share a vertex. */
    Occurrences instances() {
      return build(pack());
    }

    Occurrences occurrences() {
      IntList all = new IntList();
      for (int note = 0; note < noteCount(); note++) {
        all.add(note);
      }
      return build(all);
    }

    /** Takes each occurrence that overlaps none taken before; the best choice would be NP-hard. */
    private IntList pack() {
      IntList instances = new IntList();
      int lastPart = -1;
      for (int note = 0; note < noteCount(); note++) {
        int part = parent.part(occurrence(note));
        packing += part == lastPart ? 0 : 1;
        lastPart = part;
        if (isFree(occurrence(note), parts.get(part), piece(note))) {
          take(occurrence(note), parts.get(part), piece(note));
          instances.add(note);
        }
      }
      return instances;
    }

    private Occurrences build(IntList chosen) {
      Occurrences built = new Occurrences(graph);
      int[][] orders = new int[ways.size()][];
      KeyNumbers distinct = new KeyNumbers();
      int lastPart = -1;
      int room = 0;
      for (int i = 0; i < chosen.size(); i++) {
        int note = chosen.get(i);
        int part = parent.part(occurrence(note));
        int[][] pieces = parts.get(part).pieces;
        room = part == lastPart ? room : OCCURRENCES_PER_PIECE * pieces.length;
        lastPart = part;
        cursor.moveTo(occurrence(note));
        cursor.tryPiece(pieces[piece(note)]);
        if (room > 0 && distinct.add(hashOfEdges(part))) {
          int way = notes.get(NOTE_WIDTH * note + 2);
          orders[way] = orders[way] != null ? orders[way] : Canonical.order(ways.get(way).graph);
          built.add(part, cursor.vertices, orders[way], cursor.edges);
          room--;
        }
      }
      return built;
    }

    private int occurrence(int note) {
      return notes.get(NOTE_WIDTH * note);
    }

    private int piece(int note) {
      return notes.get(NOTE_WIDTH * note + 1);
    }
  }

  private boolean isFree(int occurrence, Part part, int piece) {
    for (int i = 0; i < parent.fragment.vertexCount(); i++) {
      if (takenIn[parent.vertex(occurrence, i)] == packing) {
        return false;
      }
    }
    for (int edge : part.pieces[piece]) {
      if (takenIn[part.graph.source(edge)] == packing
          || takenIn[part.graph.target(edge)] == packing) {
        return false;
      }
    }
    return true;
  }

  private void take(int occurrence, Part part, int piece) {
    for (int i = 0; i < parent.fragment.vertexCount(); i++) {
      takenIn[parent.vertex(occurrence, i)] = packing;
    }
    for (int edge : part.pieces[piece]) {
      takenIn[part.graph.source(edge)] = packing;
      takenIn[part.graph.target(edge)] = packing;
    }
  }

  private long hashOfEdges(int part) {
    long hash = 0;
    for (int i = 0; i < cursor.edges.size(); i++) {
      hash += KeyNumbers.mix((long) part << Integer.SIZE | cursor.edges.get(i));
    }
    return hash;
  }
}
