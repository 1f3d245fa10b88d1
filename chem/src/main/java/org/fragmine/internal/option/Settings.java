package org.fragmine.internal.option;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values for options. Immutable; it holds text that has been checked, and parses on request. */
@SuppressWarnings("serial") // The map is always a LinkedHashMap.
public final class Settings implements Serializable {
  /** No option given. */
  public static final Settings DEFAULTS = new Settings(new LinkedHashMap<>());

  private static final long serialVersionUID = 1;

  private final Map<String, String> given;

  private Settings(Map<String, String> given) {
    this.given = given;
  }

  /** Returns these settings with an option set or, for null, back at its default. */
  public Settings with(Option<?> option, @Nullable String text) {
    LinkedHashMap<String, String> changed = new LinkedHashMap<>(given);
    if (text == null) {
      changed.remove(option.name());
    } else {
      option.parse(text);
      changed.put(option.name(), text.strip());
    }
    return new Settings(changed);
  }

  /** Tells whether an option was given, be it with its default value. */
  public boolean has(Option<?> option) {
    return given.containsKey(option.name());
  }

  /** Tells whether an option was given a value other than its default. */
  public boolean changes(Option<?> option) {
    return has(option) && !Objects.equals(find(option), DEFAULTS.find(option));
  }

  /** Returns the value of an option that was given or has a default. */
  public <T> T get(Option<T> option) {
    return Objects.requireNonNull(find(option), option.name());
  }

  /** Returns an option's value, or a fallback if it has none. */
  public <T> T get(Option<T> option, T fallback) {
    T value = find(option);
    return value == null ? fallback : value;
  }

  /** Returns an option's value, or null if it was not given and has no default. */
  public <T> @Nullable T find(Option<T> option) {
    String text = given.getOrDefault(option.name(), option.defaultText());
    return text == null ? null : option.parse(text);
  }

  /** Returns the options that were given, by name. */
  public Map<String, String> given() {
    return Collections.unmodifiableMap(given);
  }

  /** Returns the number of threads to use. */
  public int threads() {
    return get(Options.THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** Returns the options as a command line has them. */
  @Override
  public String toString() {
    StringJoiner line = new StringJoiner(" ");
    given.forEach(
        (name, text) -> {
          if (!text.equals("false")) {
            line.add("--" + name + (text.equals("true") ? "" : " " + text));
          }
        });
    return line.toString();
  }
}
