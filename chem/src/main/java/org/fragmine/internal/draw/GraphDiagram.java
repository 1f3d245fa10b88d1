package org.fragmine.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fragmine.internal.draw.Drawing.Circle;
import org.fragmine.internal.draw.Drawing.Line;
import org.fragmine.internal.draw.Drawing.Text;
import org.fragmine.internal.graph.Graph;

/** Draws a labelled graph: each vertex's label in a circle, each edge's beside its middle. */
public final class GraphDiagram {
  /** Labels on the edges need more room than a formula has. */
  private static final double SPREAD = 1.25;

  private static final double RADIUS = 31;
  private static final int LETTER = 40;
  private static final int EDGE_LETTER = 32;
  private static final int EDGE_COLOUR = 0x66788a;
  private static final int MAX_LETTERS = 10;
  private static final int[] COLOURS = {
    0x2457d6, 0xd62828, 0x12914f, 0xa87b00, 0x7c5295, Drawing.INK, 0x0b8793
  };

  private GraphDiagram() {}

  /** Draws a graph whose labels, without their ring marks, have these texts. */
  public static Drawing of(Graph graph, IntFunction<String> labelText) {
    List<Point> points = Layout.apart(graph).stream().map(p -> p.times(SPREAD)).toList();
    List<Line> lines = new ArrayList<>();
    List<Circle> circles = new ArrayList<>();
    List<Text> texts = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      String text = labelText.apply(graph.label(vertex));
      circles.add(new Circle(points.get(vertex), RADIUS));
      texts.add(
          fitted(
              text,
              points.get(vertex),
              LETTER,
              COLOURS[Math.floorMod(text.hashCode(), COLOURS.length)]));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Point from = points.get(graph.source(edge));
      Point to = points.get(graph.target(edge));
      Point along = to.minus(from).unit();
      lines.add(new Line(from.plus(along.times(RADIUS)), to.minus(along.times(RADIUS)), false));
      Point aside = along.perpendicular().times((along.x() > 0 ? -0.7 : 0.7) * EDGE_LETTER);
      String text = labelText.apply(graph.edgeLabel(edge) & ~Graph.RING);
      texts.add(fitted(text, from.plus(to).times(0.5).plus(aside), EDGE_LETTER, EDGE_COLOUR));
    }
    return new Drawing(points, lines, circles, texts);
  }

  /** Shrinks a long label towards the width of a circle, and cuts a very long one. */
  private static Text fitted(String text, Point centre, int size, int colour) {
    String shown =
        text.codePointCount(0, text.length()) > MAX_LETTERS
            ? text.substring(0, text.offsetByCodePoints(0, MAX_LETTERS - 1)) + "…"
            : text;
    double scale = Math.max(0.45, Math.min(1, 1.7 * RADIUS / Text.width(shown, size)));
    return new Text(shown, centre, (int) (scale * size), colour);
  }
}
