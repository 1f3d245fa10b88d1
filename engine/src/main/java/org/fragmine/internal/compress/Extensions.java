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

  private final List<Part> parts;
  private final Occurrences parent;
  private final Part.Limits limits;
  private final Cursor cursor;

  /** The ways to attach a piece. Several ways give one child if the parent is symmetric. */
  private final KeyNumbers wayNumbers = new KeyNumbers();

  private final List<Graph> graphOfWay = new ArrayList<>();
  private Child[] childOfWay = new Child[64];
  private final Map<Graph, Child> children = new HashMap<>();

  /** Tries each piece on each occurrence that it touches. A stop leaves that unfinished. */
  Extensions(List<Part> parts, Part.Limits limits, Occurrences parent, Control control) {
    this.parts = parts;
    this.limits = limits;
    this.parent = parent;
    cursor = new Cursor(parts, parent, limits);
    int[] triedOn = new int[limits.pieces()];
    Arrays.fill(triedOn, -1);
    for (int occurrence = 0; occurrence < parent.size() && !control.stopped(); occurrence++) {
      extend(occurrence, triedOn);
    }
  }

  Collection<Child> children() {
    return children.values();
  }

  private void extend(int occurrence, int[] triedOn) {
    Part part = cursor.moveTo(occurrence);
    int size = parent.fragment.vertexCount();
    for (int piece = 0; size == 0 && piece < part.pieces.length; piece++) {
      note(part, occurrence, piece, cursor.tryPiece(part.pieces[piece]));
    }
    for (int i = 0; i < size; i++) {
      for (int piece : part.piecesAt[cursor.vertices[i]]) {
        if (triedOn[piece] != occurrence) {
          triedOn[piece] = occurrence;
          long hash = cursor.tryPiece(part.pieces[piece]);
          if (hash != 0) {
            note(part, occurrence, piece, hash);
          }
        }
      }
    }
  }

  private void note(Part part, int occurrence, int piece, long hash) {
    int way = wayNumbers.number(hash);
    if (way == graphOfWay.size()) {
      addWay(way);
    }
    childOfWay[way].note(part, occurrence, piece, way);
  }

  private void addWay(int way) {
    Graph graph = cursor.graph();
    graphOfWay.add(graph);
    childOfWay = way < childOfWay.length ? childOfWay : Arrays.copyOf(childOfWay, 2 * way);
    childOfWay[way] = children.computeIfAbsent(Canonical.form(graph), Child::new);
  }

  /**
   * A fragment in canonical form, and where it occurs. Its <em>instances</em> are the occurrences
   * that overlap no instance before them; the largest such choice would be NP-hard to find.
   */
  final class Child {
    private static final int WIDTH = 3;

    final Graph graph;

    /** For each note: the parent's occurrence, the piece and the way. */
    private int[] notes = new int[4 * WIDTH];

    private int end;
    private int instances;
    private int rows;
    private Part lastPart = Part.NONE;

    /** The vertices of the last part that instances have taken. */
    private final long[] taken = cursor.newVertexSet();

    private Child(Graph graph) {
      this.graph = graph;
    }

    private void note(Part part, int occurrence, int piece, int way) {
      if (part != lastPart) {
        rows += part.row == lastPart.row ? 0 : 1;
        lastPart = part;
        Arrays.fill(taken, 0);
      }
      instances += cursor.claim(taken) ? 1 : 0;
      notes = end < notes.length ? notes : Arrays.copyOf(notes, 2 * end);
      notes[end] = occurrence;
      notes[end + 1] = piece;
      notes[end + 2] = way;
      end += WIDTH;
    }

    int noteCount() {
      return end / WIDTH;
    }

    int instanceCount() {
      return instances;
    }

    int rowCount() {
      return rows;
    }

    Occurrences occurrences() {
      return new Builder(this).build();
    }
  }

  /** Turns a child's notes into occurrences. Threads may do so for several children at once. */
  private final class Builder {
    private final Child child;
    private final Occurrences built;
    private final Cursor place = new Cursor(parts, parent, limits);
    private final int[][] orderOfWay = new int[graphOfWay.size()][];
    private final KeyNumbers distinct = new KeyNumbers();
    private Part lastPart = Part.NONE;
    private int room;

    Builder(Child child) {
      this.child = child;
      built = new Occurrences(child.graph);
    }

    Occurrences build() {
      int[] notes = child.notes;
      for (int at = 0; at < child.end; at += Child.WIDTH) {
        add(notes[at], notes[at + 1], notes[at + 2]);
      }
      return built;
    }

    private void add(int occurrence, int piece, int way) {
      Part part = place.moveTo(occurrence);
      room = part == lastPart ? room : OCCURRENCES_PER_PIECE * part.pieces.length;
      lastPart = part;
      place.tryPiece(part.pieces[piece]);
      if (room > 0 && distinct.add(place.hashOfPlace())) {
        if (orderOfWay[way] == null) {
          orderOfWay[way] = Canonical.order(graphOfWay.get(way));
        }
        built.add(parent.part(occurrence), place.vertices, orderOfWay[way], place.edges);
        room--;
      }
    }
  }
}
