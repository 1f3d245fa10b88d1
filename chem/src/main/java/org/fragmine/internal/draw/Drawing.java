package org.fragmine.internal.draw;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A picture as plain shapes, which {@link Svg} and {@link Png} write. A bond is 100 units long.
 *
 * @param points the place of each vertex
 */
public record Drawing(
    List<Point> points, List<Line> lines, List<Circle> circles, List<Text> texts) {
  static final int INK = 0x1f2933;
  static final int LINE_WIDTH = 5;
  static final int DASH = 11;

  private static final double MARGIN = 30;

  /** Small fragments are drawn no larger than one of this extent, so that pictures compare. */
  private static final Point LEAST_EXTENT = new Point(6 * Layout.BOND, 4 * Layout.BOND);

  record Line(Point from, Point to, boolean dashed) {}

  record Circle(Point centre, double radius) {}

  /** Text around its centre. */
  record Text(String text, Point centre, int size, int colour) {
    /** Returns the width in a common sans-serif font, near enough, without asking for a font. */
    static double width(String text, int size) {
      return size
          * text.chars()
              .mapToDouble(c -> "Iil".indexOf(c) >= 0 ? 0.27 : c >= 'A' && c <= 'Z' ? 0.74 : 0.57)
              .sum();
    }

    double baseline() {
      return centre.y() + 0.36 * size;
    }
  }

  /** The part of the plane that the picture shows. */
  record Frame(Point corner, Point extent) {}

  Frame frame() {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Point point : points.isEmpty() ? List.of(Point.ORIGIN) : points) {
      xs.accept(point.x());
      ys.accept(point.y());
    }
    for (Text text : texts) {
      for (double side : new double[] {-0.5, 0.5}) {
        xs.accept(text.centre.x() + side * Text.width(text.text, text.size));
        ys.accept(text.centre.y() + side * text.size);
      }
    }
    Point extent =
        new Point(
            Math.max(LEAST_EXTENT.x(), xs.getMax() - xs.getMin() + 2 * MARGIN),
            Math.max(LEAST_EXTENT.y(), ys.getMax() - ys.getMin() + 2 * MARGIN));
    Point twiceCentre = new Point(xs.getMin() + xs.getMax(), ys.getMin() + ys.getMax());
    return new Frame(twiceCentre.minus(extent).times(0.5), extent);
  }
}
