package org.tritwise.core;

import java.util.Locale;

/** What a check found out about a formula. */
public enum Answer {
  /** The formula has a model, which was checked against it. */
  SAT,
  /** The formula has no model. */
  UNSAT,
  /** The check stopped first; {@link Result#reason()} says why. */
  UNKNOWN;

  /** The answer as SMT-LIB spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
