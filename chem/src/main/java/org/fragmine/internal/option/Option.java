package org.fragmine.internal.option;

import org.fragmine.FragmineException;
import org.jspecify.annotations.Nullable;

/**
 * One option, as every front end sees it.
 *
 * @param <T> the type of its value
 * @param name the flag without its dashes
 * @param label what a dialog calls it
 * @param type how its value is written
 * @param defaultText the value that holds if none is given, or null if it then has none
 * @param help a sentence or two for the command line's help
 */
public record Option<T>(
    String name, String label, ValueType<T> type, @Nullable String defaultText, String help) {

  public String flag() {
    return "--" + name;
  }

  public boolean isSwitch() {
    return type.syntax().isEmpty();
  }

  /** Reads a value; the message of a failure names this option. */
  public T parse(String text) {
    try {
      return type.parser().apply(text.strip());
    } catch (FragmineException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(flag()) ? e : new FragmineException(flag() + ": " + message, e);
    }
  }

  // Options are constants. Identity also spares each run the start-up of a record's own methods.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return flag();
  }
}
