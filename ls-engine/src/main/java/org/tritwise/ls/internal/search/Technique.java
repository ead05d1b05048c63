package org.tritwise.ls.internal.search;

import org.tritwise.core.internal.node.Kind;

/** What each public configuration, of the same name, makes the search do. */
public enum Technique {
  BASE,
  PROP_C,
  PROP_C_PLUS,
  PROP_CB_PLUS,
  TUNED;

  boolean usesConstantBits() {
    return this != BASE;
  }

  boolean hasAllOperators() {
    return this == PROP_CB_PLUS || this == TUNED;
  }

  /** Whether the operator is expressed by simpler ones. */
  boolean expands(Kind kind) {
    return switch (kind) {
      case XOR, ASHR, SIGN_EXTEND -> this == BASE || this == PROP_C;
      case SLT -> !hasAllOperators();
      default -> false;
    };
  }
}
