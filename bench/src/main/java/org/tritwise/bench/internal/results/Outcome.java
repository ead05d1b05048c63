package org.tritwise.bench.internal.results;

import java.util.Locale;

/** How a run ended. */
public enum Outcome {
  /** Every check was answered with sat or unsat within the time limit. */
  SOLVED,
  /** The solver gave up before the time limit. */
  UNKNOWN,
  TIMEOUT,
  MEMOUT,
  /** The script could not be read, or the solver rejected it. */
  ERROR,
  /** The solver ended without an answer or an error message. */
  CRASH;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
