package org.fragmine.internal.draw;

/** A place or a direction in a picture; y points down. */
public record Point(double x, double y) {
  static final Point ORIGIN = new Point(0, 0);

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(factor * x, factor * y);
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  Point unit() {
    double length = length();
    return length == 0 ? new Point(1, 0) : times(1 / length);
  }

  Point perpendicular() {
    return new Point(-y, x);
  }
}
