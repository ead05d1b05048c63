package org.tritwise.workbench.internal.synth;

import java.util.Locale;

/** What to find for a literal over x, s and t. */
public enum Goal {
  /** A formula over s and t that holds exactly when some x satisfies the literal. */
  CONDITION,
  /** A term over s and t that satisfies the literal whenever some x does. */
  INVERSE,
  /**
   * A formula over t, lo and hi that holds exactly when some s and some x satisfy the literal,
   * where x has all the bits of lo and only bits of hi.
   */
  CONSISTENCY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
