package org.fragmine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fragmine.FragmineException;

/**
 * An .xlsx file (ECMA-376), read for its cell values alone. The JDK's zip and XML readers do for
 * that; a spreadsheet library would add megabytes to every bundle.
 */
final class Workbook {
  private static final String BOOK = "xl/workbook.xml";
  private static final int MAX_DEPTH = 100;

  private final Input input;
  private final ZipFile zip;
  private final long size;
  private final List<String> strings = new ArrayList<>();

  private Workbook(Input input) throws IOException {
    this.input = input;
    // A zip file's directory is at its end, so a stream must first come to rest.
    Path copy = Files.createTempFile("fragmine", ".xlsx");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        size = input.bytes().transferTo(out);
      }
      zip = new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
    input.alsoClose(zip);
  }

  /** Returns the rows of the first visible sheet that has structures. */
  static Rows rowsOf(Input input, StructureSniffer sniffer) {
    try {
      return new Workbook(input).chooseSheet(sniffer);
    } catch (IOException e) {
      throw input.failure(e);
    } catch (XMLStreamException e) {
      throw damaged(input, e);
    }
  }

  static FragmineException damaged(Input input, Exception cause) {
    return new FragmineException(
        input.name() + " is a damaged workbook. Save it again, or save it as CSV.", cause);
  }

  private Rows chooseSheet(StructureSniffer sniffer) throws IOException, XMLStreamException {
    if (zip.getEntry(BOOK) == null) {
      throw input.error("is a zip archive, but no .xlsx workbook. Unpack it, or save it as CSV.");
    }
    Map<String, String> sheets = readSheets();
    if (sheets.isEmpty()) {
      throw input.error("has no visible sheet.");
    }
    List<String> filled = new ArrayList<>();

    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      if (rows(sheet.getValue()).take(100).stream().anyMatch(sniffer::hasConvincingStructure)) {
        filled.add(sheet.getKey());
      }
    }
    String chosen = filled.isEmpty() ? sheets.keySet().iterator().next() : filled.get(0);
    if (filled.size() > 1) {
      input.warn(
          "only sheet "
              + Text.quoted(chosen)
              + " is read, not "
              + Text.listed(filled.subList(1, filled.size()))
              + ". To read another, move it to the front.");
    }
    return rows(sheets.getOrDefault(chosen, ""));
  }

  private Rows rows(String part) throws IOException, XMLStreamException {
    return new SheetRows(input, open(part), strings);
  }

  /** Reads the shared strings, and returns the part of each visible sheet by its name. */
  private Map<String, String> readSheets() throws IOException, XMLStreamException {
    Map<String, String> parts = new HashMap<>();
    XMLStreamReader links = open("xl/_rels/workbook.xml.rels");
    while (advanceTo(links, "Relationship")) {
      String target = attribute(links, "Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      if (attribute(links, "Type").endsWith("/worksheet")) {
        parts.put(attribute(links, "Id"), part);
      } else if (attribute(links, "Type").endsWith("/sharedStrings")) {
        XMLStreamReader shared = open(part);
        while (advanceTo(shared, "si")) {
          strings.add(text(shared));
        }
      }
    }
    Map<String, String> sheets = new LinkedHashMap<>();
    XMLStreamReader book = open(BOOK);
    while (advanceTo(book, "sheet")) {
      String part = parts.get(attribute(book, "id"));
      if (part != null && !attribute(book, "state").endsWith("idden")) {
        sheets.put(attribute(book, "name"), part);
      }
    }
    return sheets;
  }

  private XMLStreamReader open(String part) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new XMLStreamException("no part " + part);
    }
    Reader text =
        new BufferedReader(
            new InputStreamReader(
                UnpackedStream.ofEntry(zip.getInputStream(entry), size, input.name()), UTF_8));
    text.mark(1);
    if (text.read() != 0xfeff) {
      text.reset();
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", MAX_DEPTH);
    return factory.createXMLStreamReader(text);
  }

  /** Moves to the next element of that name, and tells whether there is one. */
  static boolean advanceTo(XMLStreamReader xml, String element) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
        return true;
      }
    }
    return false;
  }

  static String attribute(XMLStreamReader xml, String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** Reads the value of the current cell or string, without its formula and phonetic hints. */
  static String text(XMLStreamReader xml) throws XMLStreamException {
    String outer = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean inValue = false;
    boolean inHint = false;
    while (!(xml.next() == XMLStreamReader.END_ELEMENT && xml.getLocalName().equals(outer))) {
      if (xml.hasName()) {
        String name = xml.getLocalName();
        inValue = xml.isStartElement() && (name.equals("t") || name.equals("v"));
        inHint ^= name.equals("rPh");
      } else if (inValue && !inHint && xml.isCharacters() && text.length() <= Lines.MAX_LENGTH) {
        text.append(xml.getText());
      }
    }
    return text.toString().replace("_x000D_", "\r");
  }
}
