package org.tritwise.quantifiers;

import java.util.Locale;

/**
 * How a counterexample to a quantified formula becomes an instance of it. All but {@link #AUTO} are
 * the selection functions of Niemetz, Preiner, Reynolds, Barrett and Tinelli.
 */
public enum Instantiation {
  /** Simplifies quantifiers further, and lets several ways take turns. */
  AUTO,
  /** Takes the counterexample's values. */
  MODEL,
  /** Solves a literal as it stands. */
  KEEP,
  /** Solves a literal for the distance that its sides have in the counterexample. */
  SLACK,
  /** Solves a literal for the point at which its sides are equal, or one apart. */
  BOUNDARY;

  /** The name in lower case, as {@code --instantiation} spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
