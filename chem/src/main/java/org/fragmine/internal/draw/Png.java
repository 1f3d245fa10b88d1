package org.fragmine.internal.draw;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fragmine.FragmineException;
import org.fragmine.internal.draw.Drawing.Circle;
import org.fragmine.internal.draw.Drawing.Frame;
import org.fragmine.internal.draw.Drawing.Line;
import org.fragmine.internal.draw.Drawing.Text;

/** Writes a drawing as PNG. It needs no screen, but unlike SVG it needs an installed font. */
public final class Png {
  private static final int MAX_PIXELS = 4096;

  private Png() {}

  /** Returns a picture of this size in pixels, on white. */
  public static byte[] of(Drawing drawing, int width, int height) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_PIXELS) {
      throw new FragmineException(
          "A picture's sides must have 1 to "
              + MAX_PIXELS
              + " pixels, not "
              + width
              + " by "
              + height
              + ".");
    }
    try {
      BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      Graphics2D canvas = image.createGraphics();
      prepare(canvas, drawing.frame(), width, height);
      paint(canvas, drawing);
      canvas.dispose();
      return encode(image);
    } catch (AWTError e) {
      throw new FragmineException(
          "Java cannot reach its display to draw a PNG. Start it with -Djava.awt.headless=true.",
          e);
    } catch (LinkageError | InternalError e) {
      throw noFont(e);
    }
  }

  private static void prepare(Graphics2D canvas, Frame frame, int width, int height) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, width, height);
    double scale = Math.min(width / frame.extent().x(), height / frame.extent().y());
    Point centre = frame.corner().plus(frame.extent().times(0.5));
    canvas.translate(width / 2.0, height / 2.0);
    canvas.scale(scale, scale);
    canvas.translate(-centre.x(), -centre.y());
  }

  private static void paint(Graphics2D canvas, Drawing drawing) {
    canvas.setColor(new Color(Drawing.INK));
    for (Line line : drawing.lines()) {
      canvas.setStroke(stroke(line.dashed()));
      canvas.draw(
          new Line2D.Double(line.from().x(), line.from().y(), line.to().x(), line.to().y()));
    }
    canvas.setStroke(stroke(false));
    for (Circle circle : drawing.circles()) {
      double r = circle.radius();
      canvas.draw(
          new Ellipse2D.Double(circle.centre().x() - r, circle.centre().y() - r, 2 * r, 2 * r));
    }
    for (Text text : drawing.texts()) {
      GlyphVector letters = letters(text);
      double left = text.centre().x() - letters.getVisualBounds().getCenterX();
      canvas.setColor(new Color(text.colour()));
      canvas.fill(letters.getOutline((float) left, (float) text.baseline()));
    }
  }

  private static GlyphVector letters(Text text) {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, text.size());
      return font.createGlyphVector(new FontRenderContext(null, true, true), text.text());
    } catch (RuntimeException e) {
      throw noFont(e);
    }
  }

  /** Each JDK has its own way to fail without fonts, and none has a type for it. */
  private static FragmineException noFont(Throwable cause) {
    return new FragmineException(
        "Java finds no font to draw a PNG with. Install one (on Debian: apt install fontconfig"
            + " libharfbuzz0b fonts-dejavu-core), or use SVG pictures, which need none.",
        cause);
  }

  private static BasicStroke stroke(boolean dashed) {
    float[] dashes = dashed ? new float[] {Drawing.DASH} : null;
    return new BasicStroke(
        Drawing.LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Given a plain stream, ImageIO would go through a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
