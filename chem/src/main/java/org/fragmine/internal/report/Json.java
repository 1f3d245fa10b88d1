package org.fragmine.internal.report;

import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** Writes JSON that may stand inside a script element, whatever its strings hold. */
final class Json {
  private Json() {}

  /** Adds a map, an iterable, a string, a number or a boolean. */
  static void write(Object value, StringBuilder out) {
    if (value instanceof Map<?, ?> map) {
      out.append('{');
      // Sorted, since the order of Map.of changes from run to run.
      for (Map.Entry<?, ?> entry : new TreeMap<Object, Object>(map).entrySet()) {
        write(entry.getKey(), out);
        write(entry.getValue(), out.append(':'));
        out.append(',');
      }
      close('}', out);
    } else if (value instanceof Iterable<?> items) {
      out.append('[');
      for (Object item : items) {
        write(item, out);
        out.append(',');
      }
      close(']', out);
    } else if (value instanceof String text) {
      quote(text, out);
    } else {
      out.append(value);
    }
  }

  private static void close(char bracket, StringBuilder out) {
    if (out.charAt(out.length() - 1) == ',') {
      out.setLength(out.length() - 1);
    }
    out.append(bracket);
  }

  /** With every opening angle bracket escaped, no text can end the script or start a comment. */
  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || c == '<') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
