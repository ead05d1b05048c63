package org.tritwise.portfolio.internal.script;

import org.tritwise.core.Result;

/** Hears what a script produces. A result or an error is followed by its reply. */
public interface ScriptListener {
  /** A reply in SMT-LIB syntax, without the final line break. */
  default void reply(String text) {}

  /** The outcome of a check. */
  default void result(Result result) {}

  /** A rejected command, as {@code SOURCE:LINE:COLUMN: cause}. */
  default void error(String message) {}
}
