package org.fragmine.internal.mine;

import java.io.Serializable;

/** A record that counts nowhere. Its index is its position among all records, from 0. */
public record Rejection(int index, long line, String id, String reason, String text)
    implements Serializable {
  @Override
  public String toString() {
    return "line " + line + " (" + id + "): " + reason;
  }
}
