package org.tritwise.portfolio.internal.script;

import org.tritwise.core.Answer;
import org.tritwise.core.Result;

/** Hears what a script produces. A result or an error is followed by its reply. */
public interface ScriptListener {
  /** A reply in SMT-LIB syntax, without the final line break. */
  default void reply(String text) {}

  /** The outcome of a check. */
  default void result(Result result) {}

  /** The answer to a check that the fallback decided. */
  default void fallbackAnswer(Answer answer) {}

  /** A rejected command, as {@code SOURCE:LINE:COLUMN: cause}. */
  default void error(String message) {}
}
