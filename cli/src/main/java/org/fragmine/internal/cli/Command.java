package org.fragmine.internal.cli;

import java.io.IOException;

/** A subcommand. To add one, implement this and name it in {@link Main}. */
interface Command {
  /** The result is complete. */
  int COMPLETE = 0;

  /** A wrong call or unusable input. */
  int WRONG_USE = 2;

  /** A limit ended the search. */
  int CUT_OFF = 3;

  /** Ctrl-C. */
  int INTERRUPTED = 130;

  /** Declares the parameters, options and help. */
  void describe(Syntax syntax);

  /** Does the work and returns the exit code. A user's mistake is a {@code FragmineException}. */
  int run(Arguments arguments, Terminal terminal) throws IOException;
}
