package org.fragmine.knime.miner;

import java.util.Locale;
import java.util.Optional;
import org.fragmine.Query;
import org.jspecify.annotations.Nullable;

/**
 * A dialog's values on their way into a query. A value that is blank, unticked or the first of its
 * choices is left out, so that the library alone knows the defaults and judges what goes together.
 */
final class OptionValues {
  private Query query = Query.closed();

  OptionValues text(String option, @Nullable String value) {
    if (value != null && !value.isBlank()) {
      query = query.with(option, value);
    }
    return this;
  }

  OptionValues number(String option, Number value) {
    return text(option, value.toString());
  }

  OptionValues number(String option, Optional<? extends Number> value) {
    return value.isPresent() ? number(option, value.get()) : this;
  }

  OptionValues toggle(String option, boolean on) {
    return on ? text(option, "true") : this;
  }

  /** The constant AS_WRITTEN stands for the command line's {@code as-written}. */
  OptionValues choice(String option, Enum<?> value) {
    boolean first = value.equals(value.getDeclaringClass().getEnumConstants()[0]);
    return first ? this : text(option, value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  Query query() {
    return query;
  }
}
