package org.fragmine.internal.draw;

import java.util.HexFormat;
import java.util.List;
import org.fragmine.internal.draw.Drawing.Circle;
import org.fragmine.internal.draw.Drawing.Frame;
import org.fragmine.internal.draw.Drawing.Line;
import org.fragmine.internal.draw.Drawing.Text;

/** Writes a drawing as SVG. Letters stay text, so it needs no font and stays small. */
public final class Svg {
  private static final String STYLE =
      " xmlns='http://www.w3.org/2000/svg' font-family='Helvetica,Arial,sans-serif'"
          + " text-anchor='middle' stroke-linecap='round'";

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** Returns a document that scales to any size. */
  public static String of(Drawing drawing) {
    return new Svg().write(drawing, STYLE);
  }

  /** Returns an element for a page, whose style sheet sets font, anchor and line caps. */
  public static String inline(Drawing drawing) {
    return new Svg().write(drawing, "");
  }

  private String write(Drawing drawing, String style) {
    Frame frame = drawing.frame();
    out.append("<svg").append(style).append(" viewBox='");
    point(frame.corner()).append(' ');
    point(frame.extent()).append("'>");
    out.append("<g fill='none'").append(stroke(Drawing.INK, Drawing.LINE_WIDTH)).append('>');
    path(drawing.lines().stream().filter(line -> !line.dashed()).toList(), "");
    path(
        drawing.lines().stream().filter(Line::dashed).toList(),
        " stroke-dasharray='" + Drawing.DASH + "'");
    for (Circle circle : drawing.circles()) {
      out.append("<circle");
      attribute("cx", circle.centre().x());
      attribute("cy", circle.centre().y());
      attribute("r", circle.radius()).append("/>");
    }
    out.append("</g>");
    drawing.texts().forEach(this::text);
    return out.append("</svg>").toString();
  }

  private void path(List<Line> lines, String style) {
    if (lines.isEmpty()) {
      return;
    }
    out.append("<path").append(style).append(" d='");
    for (Line line : lines) {
      out.append('M');
      point(line.from()).append(' ');
      point(line.to());
    }
    out.append("'/>");
  }

  private void text(Text text) {
    out.append("<text");
    attribute("x", text.centre().x());
    attribute("y", text.baseline());
    attribute("font-size", text.size())
        .append(" fill='")
        .append(colour(text.colour()))
        .append("'>");
    for (char c : text.text().toCharArray()) {
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        default -> out.append(c < ' ' ? ' ' : c);
      }
    }
    out.append("</text>");
  }

  private StringBuilder attribute(String name, double value) {
    return out.append(' ').append(name).append("='").append(Math.round(value)).append('\'');
  }

  private StringBuilder point(Point point) {
    return out.append(Math.round(point.x())).append(' ').append(Math.round(point.y()));
  }

  private static String stroke(int colour, int width) {
    return " stroke='" + colour(colour) + "' stroke-width='" + width + "'";
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }
}
