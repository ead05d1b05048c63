package org.tritwise.quantifiers.internal.select;

/** The ways to turn a witness of a quantifier into terms for its variables. */
public enum Selector {
  VALUES,
  KEEP,
  SLACK,
  BOUNDARY,
  /** Solves equations without choice terms, and takes values for the other variables. */
  EQUATIONS,
  /** Like {@link #EQUATIONS}, and then moves variables to the bounds that inequalities set. */
  BOUNDS;

  /** Whether operators without an inverse are solved by choice terms, as in the paper. */
  boolean usesChoices() {
    return this == KEEP || this == SLACK || this == BOUNDARY;
  }
}
