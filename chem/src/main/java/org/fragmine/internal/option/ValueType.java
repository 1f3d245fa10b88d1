package org.fragmine.internal.option;

import java.util.function.Function;
import org.fragmine.FragmineException;

/**
 * A kind of value.
 *
 * @param <T> the type of the values
 * @param syntax what the help shows after the flag; empty for a switch
 * @param parser reads a value, or throws a {@link FragmineException} that says what is allowed
 */
public record ValueType<T>(String syntax, Function<String, T> parser) {}
