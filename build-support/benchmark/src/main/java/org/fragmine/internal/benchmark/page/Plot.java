package org.fragmine.internal.benchmark.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A grid of line charts with logarithmic axes and one legend, drawn as a PNG. */
public final class Plot {
  private static final int WIDTH = 1200;
  private static final int ROW_HEIGHT = 330;
  private static final int LEGEND_HEIGHT = 36;
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  private final int columns;
  private final List<String> curves;
  private final List<Panel> panels = new ArrayList<>();

  /** Starts a plot with so many panels to a row, each of which has the named curves. */
  public Plot(int columns, List<String> curves) {
    this.columns = columns;
    this.curves = curves;
  }

  /** Adds the next panel. */
  public Panel panel(String title, String across, String up) {
    Panel panel = new Panel(title, across, up, new XYSeriesCollection());
    curves.forEach(curve -> panel.points.addSeries(new XYSeries(curve)));
    panels.add(panel);
    return panel;
  }

  public void write(Path file) throws IOException {
    int height = (panels.size() + columns - 1) / columns * ROW_HEIGHT;
    BufferedImage image =
        new BufferedImage(WIDTH, height + LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    int width = WIDTH / columns;
    for (int i = 0; i < panels.size(); i++) {
      JFreeChart chart = new JFreeChart(panels.get(i).title, TITLE, lines(panels.get(i)), false);
      chart.setBackgroundPaint(Color.WHITE);
      chart.draw(
          canvas, new Rectangle(i % columns * width, i / columns * ROW_HEIGHT, width, ROW_HEIGHT));
    }
    LegendTitle legend = new LegendTitle(lines(panels.get(0)));
    legend.setItemFont(TEXT);
    legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
    legend.arrange(canvas);
    legend.draw(canvas, new Rectangle(60, height, WIDTH - 60, LEGEND_HEIGHT));
    canvas.dispose();
    Files.createDirectories(file.getParent());
    ImageIO.write(image, "png", file.toFile());
  }

  private XYPlot lines(Panel panel) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    for (int i = 0; i < curves.size(); i++) {
      renderer.setSeriesPaint(i, new Color(COLOURS[i % COLOURS.length]));
      renderer.setSeriesShape(i, DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[i]);
      // Curves often coincide; a dashed one lets the one below it show.
      float[] dashes = {6, i % 2 * 6};
      renderer.setSeriesStroke(
          i, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }
    XYPlot plot =
        new XYPlot(
            panel.points,
            new RoundLogAxis(panel.across, TEXT),
            new RoundLogAxis(panel.up, TEXT),
            renderer);
    plot.setOutlinePaint(Color.LIGHT_GRAY);
    return plot;
  }

  /** One chart of a plot. */
  public record Panel(String title, String across, String up, XYSeriesCollection points) {
    /** Adds a point, if a logarithmic axis has a place for it. */
    public void add(String curve, double x, double y) {
      if (y > 0 && Double.isFinite(y)) {
        points.getSeries(curve).add(x, y);
      }
    }
  }
}
