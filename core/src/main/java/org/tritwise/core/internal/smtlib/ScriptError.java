package org.tritwise.core.internal.smtlib;

/** A fault in a script. The message is {@code SOURCE:LINE:COLUMN: cause}. */
public final class ScriptError extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ScriptError(String message) {
    super(message);
  }
}
