package org.fragmine.internal.benchmark.page;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at round numbers, where JFreeChart would put them at 10^0.25. */
final class RoundLogAxis extends LogAxis {
  private static final long serialVersionUID = 1;

  RoundLogAxis(String label, Font font) {
    super(label);
    setLabelFont(font);
    setTickLabelFont(font);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        power <= Math.log10(getUpperBound());
        power++) {
      for (int digits : leadingDigits()) {
        BigDecimal value = BigDecimal.valueOf(digits, 1 - power).stripTrailingZeros();
        if (getRange().contains(value.doubleValue())) {
          ticks.add(new NumberTick(value, label(value), anchor, anchor, 0));
        }
      }
    }
    return ticks;
  }

  private List<Integer> leadingDigits() {
    double decades = Math.log10(getUpperBound() / getLowerBound());
    if (decades < 1) {
      return List.of(10, 15, 20, 30, 40, 60, 80);
    }
    return decades < 3 ? List.of(10, 20, 50) : List.of(10);
  }

  private static String label(BigDecimal value) {
    NumberFormat compact =
        NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
    compact.setMaximumFractionDigits(1);
    return value.longValue() < 1000 ? value.toPlainString() : compact.format(value);
  }
}
