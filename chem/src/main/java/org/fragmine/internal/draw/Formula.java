package org.fragmine.internal.draw;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fragmine.internal.draw.Drawing.Circle;
import org.fragmine.internal.draw.Drawing.Line;
import org.fragmine.internal.draw.Drawing.Text;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.ChainAtoms;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BondLabel;
import org.fragmine.internal.molecule.Elements;

/**
 * Draws a skeletal formula that claims no more than the graph's labels do.
 *
 * <p>A whole aromatic ring has a circle; one that is cut open has a dashed second line; an aromatic
 * atom with no aromatic bond is marked "ar". A bond of any order is dashed, and an atom of any
 * element is an A.
 */
public final class Formula {
  private static final int CARBON = 6;
  private static final int LETTER = 54;
  private static final int SMALL_LETTER = 38;
  private static final double LINE_GAP = 17;
  private static final double INNER_TRIM = 13;
  private static final List<Point> CORNERS =
      List.of(new Point(1, -1), new Point(-1, -1), new Point(1, 1), new Point(-1, 1));
  private static final int OTHER_ELEMENT = 0x7c5295;
  private static final Map<String, Integer> COLOURS =
      Map.ofEntries(
          entry("C", Drawing.INK),
          entry("A", Drawing.INK),
          entry("N", 0x2457d6),
          entry("O", 0xd62828),
          entry("S", 0xa87b00),
          entry("P", 0xd9660f),
          entry("F", 0x12914f),
          entry("Cl", 0x12914f),
          entry("Br", 0x9c3d1c));

  private final Graph graph;
  private final List<Point> points;
  private final String[] symbols;
  private final List<Line> lines = new ArrayList<>();
  private final List<Circle> circles = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();
  private final Set<Set<Integer>> circled = new HashSet<>();

  private Formula(Graph graph) {
    this.graph = graph;
    points = Layout.of(graph, this::order);
    symbols = new String[graph.vertexCount()];
  }

  /** Draws a fragment, which says nothing of hydrogens. */
  public static Drawing ofFragment(Graph fragment) {
    return of(fragment, atom -> 0);
  }

  /** Draws a molecule, with the hydrogens of those atoms that are spelled out. */
  public static Drawing of(Graph molecule, IntUnaryOperator hydrogens) {
    Formula formula = new Formula(molecule);
    for (int atom = 0; atom < molecule.vertexCount(); atom++) {
      formula.drawAtom(atom, hydrogens.applyAsInt(atom));
    }
    for (int bond = 0; bond < molecule.edgeCount(); bond++) {
      formula.drawBond(bond);
    }
    return new Drawing(formula.points, formula.lines, formula.circles, formula.texts);
  }

  private int order(int bond) {
    return BondLabel.order(graph.edgeLabel(bond));
  }

  private void drawAtom(int atom, int hydrogens) {
    if (graph.label(atom) == ChainAtoms.LABEL) {
      symbols[atom] = "Cₙ";
      texts.add(new Text(symbols[atom], points.get(atom), LETTER, Drawing.INK));
      return;
    }
    boolean wild = graph.label(atom) == Labeller.ANY_RING_ATOM;
    int element = wild ? 0 : AtomLabel.element(graph.label(atom));
    int charge = AtomLabel.charge(graph.label(atom));
    boolean noteAromatic =
        AtomLabel.isAromatic(graph.label(atom)) && bondsOfOrder(atom, BondLabel.AROMATIC) == 0;
    if (element == CARBON && charge == 0 && !noteAromatic && isCorner(atom)) {
      symbols[atom] = "";
      return;
    }
    String symbol = element == 0 ? "A" : Elements.symbol(element);
    int colour = COLOURS.getOrDefault(symbol, OTHER_ELEMENT);
    symbols[atom] = symbol;
    texts.add(new Text(symbols[atom], points.get(atom), LETTER, colour));
    double right = drawHydrogens(atom, hydrogens, colour);
    String note = (noteAromatic ? "ar" : "") + sign(charge);
    if (!note.isEmpty()) {
      Point corner = hydrogens > 0 ? CORNERS.get(0) : freeCorner(atom);
      double across = right + Text.width(note, SMALL_LETTER) / 2;
      Point shift = new Point(corner.x() * across, corner.y() * 0.4 * LETTER);
      texts.add(new Text(note, points.get(atom).plus(shift), SMALL_LETTER, colour));
    }
  }

  /** Returns the first corner of an atom's letter that no bond passes. */
  private Point freeCorner(int atom) {
    return CORNERS.stream()
        .filter(corner -> directions(atom).allMatch(bond -> bond.dot(corner.unit()) < 0.9))
        .findFirst()
        .orElse(CORNERS.get(0));
  }

  private static String sign(int charge) {
    if (charge == 0) {
      return "";
    }
    return (Math.abs(charge) > 1 ? String.valueOf(Math.abs(charge)) : "")
        + (charge > 0 ? "+" : "−");
  }

  /** Tells whether an atom's bonds show where it is: not if it is alone, or amid an allene. */
  private boolean isCorner(int atom) {
    return graph.degree(atom) > 0 && bondsOfOrder(atom, BondLabel.DOUBLE) < 2;
  }

  /** Puts the hydrogens on the side away from the bonds, and returns the label's right edge. */
  private double drawHydrogens(int atom, int count, int colour) {
    double edge = Text.width(symbols[atom], LETTER) / 2;
    if (count == 0) {
      return edge;
    }
    Point bonds = bondDirection(atom);
    double letter = Text.width("H", LETTER);
    String digits = count > 1 ? Integer.toString(count) : "";
    double width = letter + Text.width(digits, SMALL_LETTER);
    boolean stacked = graph.degree(atom) > 1 && Math.abs(bonds.y()) > 2 * Math.abs(bonds.x());
    boolean left = bonds.x() > 0.1;
    Point start =
        stacked
            ? new Point(-letter / 2, -Math.signum(bonds.y()) * 0.88 * LETTER)
            : new Point(left ? -edge - width : edge, 0);
    start = start.plus(points.get(atom));
    texts.add(new Text("H", start.plus(new Point(letter / 2, 0)), LETTER, colour));
    if (count > 1) {
      Point below = new Point((letter + width) / 2, 0.3 * LETTER);
      texts.add(new Text(digits, start.plus(below), SMALL_LETTER, colour));
    }
    return stacked || left ? edge : edge + width;
  }

  private int bondsOfOrder(int atom, int order) {
    int count = 0;
    for (int i = 0; i < graph.degree(atom); i++) {
      count += order(graph.edgeAt(atom, i)) == order ? 1 : 0;
    }
    return count;
  }

  /** Returns the sum of the directions in which an atom's bonds leave it. */
  private Point bondDirection(int atom) {
    return directions(atom).reduce(Point.ORIGIN, Point::plus);
  }

  private Stream<Point> directions(int atom) {
    return IntStream.range(0, graph.degree(atom))
        .mapToObj(i -> points.get(graph.neighbour(atom, i)).minus(points.get(atom)).unit());
  }

  private void drawBond(int bond) {
    int order = order(bond);
    if (order == BondLabel.DOUBLE && isCentred(bond)) {
      drawLine(bond, 0.5, 0, false);
      drawLine(bond, -0.5, 0, false);
      return;
    }
    drawLine(bond, 0, 0, order == Labeller.ANY);
    if (order == BondLabel.TRIPLE) {
      drawLine(bond, 1, 0, false);
      drawLine(bond, -1, 0, false);
    } else if (order == BondLabel.DOUBLE || (order == BondLabel.AROMATIC && !drawCircle(bond))) {
      drawLine(bond, innerSide(bond), INNER_TRIM, order == BondLabel.AROMATIC);
    }
  }

  /** A double bond to a lone letter, as in a carbonyl, has its lines on either side of its axis. */
  private boolean isCentred(int bond) {
    return IntStream.of(graph.source(bond), graph.target(bond))
        .anyMatch(
            atom ->
                !symbols[atom].isEmpty()
                    && graph.degree(atom) == bondsOfOrder(atom, BondLabel.DOUBLE));
  }

  /** Returns the side, 1 or -1, of the bond's ring or else of most of its neighbours. */
  private int innerSide(int bond) {
    int source = graph.source(bond);
    int target = graph.target(bond);
    List<Integer> ring = SmallRings.through(graph, bond, any -> true);
    Point inwards =
        ring.isEmpty()
            ? bondDirection(source).plus(bondDirection(target))
            : centre(ring).minus(points.get(source));
    return inwards.dot(points.get(target).minus(points.get(source)).unit().perpendicular()) > -0.01
        ? 1
        : -1;
  }

  /** Draws the circle of the bond's aromatic ring, and tells whether there is such a ring. */
  private boolean drawCircle(int bond) {
    List<Integer> ring = SmallRings.through(graph, bond, edge -> order(edge) == BondLabel.AROMATIC);
    if (!ring.isEmpty() && circled.add(Set.copyOf(ring))) {
      Point centre = centre(ring);
      double nearest =
          ring.stream()
              .mapToDouble(atom -> points.get(atom).minus(centre).length())
              .min()
              .orElseThrow();
      circles.add(new Circle(centre, 0.66 * nearest * Math.cos(Math.PI / ring.size())));
    }
    return !ring.isEmpty();
  }

  private Point centre(List<Integer> ring) {
    return ring.stream()
        .map(points::get)
        .reduce(Point.ORIGIN, Point::plus)
        .times(1.0 / ring.size());
  }

  /** Draws a line so many gaps beside the bond's axis, clear of the atoms' letters. */
  private void drawLine(int bond, double gaps, double trim, boolean dashed) {
    int source = graph.source(bond);
    int target = graph.target(bond);
    Point along = points.get(target).minus(points.get(source)).unit();
    Point aside = along.perpendicular().times(gaps * LINE_GAP);
    Point from = points.get(source).plus(along.times(Math.max(trim, clearance(source, along))));
    Point to = points.get(target).minus(along.times(Math.max(trim, clearance(target, along))));
    lines.add(new Line(from.plus(aside), to.plus(aside), dashed));
  }

  private double clearance(int atom, Point along) {
    if (symbols[atom].isEmpty()) {
      return 0;
    }
    double halfWidth = Text.width(symbols[atom], LETTER) / 2 + 0.19 * LETTER;
    return Math.hypot(along.x() * halfWidth, along.y() * 0.56 * LETTER);
  }
}
