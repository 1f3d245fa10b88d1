package org.fragmine.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a {@link Workbook}. A formula gives the value that was saved. */
final class SheetRows implements Rows {
  private static final int MAX_COLUMNS = 16_384;

  /** Excel shows 15 digits and stores 17, so that 6.1 may be saved as 6.0999999999999996. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private final Input input;
  private final XMLStreamReader xml;
  private final List<String> strings;
  private int number;

  SheetRows(Input input, XMLStreamReader xml, List<String> strings) {
    this.input = input;
    this.xml = xml;
    this.strings = strings;
  }

  @Override
  public @Nullable Row next() {
    try {
      while (Workbook.advanceTo(xml, "row")) {
        String stated = Workbook.attribute(xml, "r");
        number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
        Row row = readRow();
        if (row.width() > 0) {
          return row;
        }
      }
      return null;
    } catch (XMLStreamException | NumberFormatException | ArithmeticException e) {
      throw Workbook.damaged(input, e);
    }
  }

  private Row readRow() throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    String problem = null;
    while (!(xml.next() == XMLStreamReader.END_ELEMENT && xml.getLocalName().equals("row"))) {
      if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        int column = Math.max(cells.size(), column(Workbook.attribute(xml, "r")));
        if (column >= MAX_COLUMNS) {
          throw new XMLStreamException("too many columns");
        }
        while (cells.size() < column) {
          cells.add("");
        }
        cells.add(Text.trim(value(Workbook.attribute(xml, "t"), Workbook.text(xml))));
        if (cells.get(column).length() > Lines.MAX_LENGTH) {
          problem = "a cell is longer than the limit of 1 MB";
        }
      }
    }
    return new Row(number, cells, problem);
  }

  /** Returns the column, from 0, of a reference such as "AB12". */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && i < 4 && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + (reference.charAt(i) - 'A' + 1);
    }
    return column - 1;
  }

  private String value(String type, String text) throws XMLStreamException {
    if (text.isEmpty()) {
      return text;
    }
    return switch (type) {
      case "s" -> sharedString(Integer.parseInt(text));
      case "b" -> text.equals("0") ? "FALSE" : "TRUE";
      case "", "n" -> shown(text);
      default -> text;
    };
  }

  private String sharedString(int index) throws XMLStreamException {
    if (index < 0 || index >= strings.size()) {
      throw new XMLStreamException("no string " + index);
    }
    return strings.get(index);
  }

  private static String shown(String stored) {
    BigDecimal number = Numbers.parse(stored);
    if (number == null || Math.abs((long) number.scale()) > 40) {
      return stored;
    }
    return number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
  }
}
