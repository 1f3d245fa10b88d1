package org.fragmine.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.vecmath.Point2d;
import org.fragmine.internal.graph.Graph;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IElement;
import org.openscience.cdk.layout.StructureDiagramGenerator;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Places a graph's vertices: by CDK, or on a circle if the graph is like no molecule. */
final class Layout {
  /** The length of a bond, in the units of a picture. */
  static final double BOND = 100;

  private static final double CDK_BOND = 1.5;

  /** CDK's time grows steeply with atoms and rings. A fullerene is within both limits. */
  private static final int MAX_VERTICES = 600;

  private static final int MAX_RINGS = 48;

  private Layout() {}

  /** Returns a point for each vertex. The bond orders, 1 to 3, decide which angles are straight. */
  static List<Point> of(Graph graph, IntUnaryOperator orderOfEdge) {
    int size = graph.vertexCount();
    if (size < 2 || size > MAX_VERTICES || graph.edgeCount() - size > Math.min(size, MAX_RINGS)) {
      return circle(size);
    }
    IAtomContainer molecule = skeleton(graph, orderOfEdge);
    try {
      new StructureDiagramGenerator().generateCoordinates(molecule);
    } catch (CDKException | RuntimeException e) {
      // CDK gives up on some cages, in more than one way. A plain picture is better than none.
      return circle(size);
    }
    List<Point> points = new ArrayList<>();
    for (IAtom atom : molecule.atoms()) {
      Point2d place = atom.getPoint2d();
      if (place == null || !Double.isFinite(place.x + place.y)) {
        return circle(size);
      }
      points.add(new Point(place.x, -place.y).times(BOND / CDK_BOND));
    }
    return points;
  }

  /** Returns points of which none hides another, as the labels of a graph need. */
  static List<Point> apart(Graph graph) {
    List<Point> points = of(graph, edge -> 1);
    for (int one = 0; one < points.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (points.get(one).minus(points.get(other)).length() < BOND / 4) {
          return circle(points.size());
        }
      }
    }
    return points;
  }

  private static IAtomContainer skeleton(Graph graph, IntUnaryOperator orderOfEdge) {
    IAtomContainer molecule = SilentChemObjectBuilder.getInstance().newAtomContainer();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      molecule.newAtom(IElement.C, 0);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      IBond.Order order =
          switch (orderOfEdge.applyAsInt(edge)) {
            case 2 -> IBond.Order.DOUBLE;
            case 3 -> IBond.Order.TRIPLE;
            default -> IBond.Order.SINGLE;
          };
      molecule.addBond(graph.source(edge), graph.target(edge), order);
    }
    return molecule;
  }

  private static List<Point> circle(int size) {
    double step = 2 * Math.PI / size;
    double radius = size < 2 ? 0 : BOND / 2 / Math.sin(step / 2);
    return IntStream.range(0, size)
        .mapToObj(i -> new Point(Math.cos(i * step), Math.sin(i * step)).times(radius))
        .toList();
  }
}
