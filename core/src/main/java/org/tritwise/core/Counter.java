package org.tritwise.core;

import java.util.Locale;

/** A kind of work that a check counts. Later releases may add counters. */
public enum Counter {
  /** Local search: changes of a variable's value. */
  MOVES,
  /** Local search: target values passed from an operation to an operand. */
  PROPAGATIONS,
  /** Local search: operations evaluated again after a change. */
  UPDATES,
  /** Local search: paths given up because no operand could take a consistent value. */
  PATH_CONFLICTS,
  /** Local search: wall-clock microseconds spent moving, without set-up. */
  SEARCH_MICROSECONDS,
  /** Bit-blasting: variables handed to the SAT solver. */
  SAT_VARIABLES,
  /** Bit-blasting: clauses handed to the SAT solver. */
  SAT_CLAUSES,
  /** Bit-blasting: conflicts of the SAT solver. */
  SAT_CONFLICTS,
  /** Quantifiers: instances added. */
  INSTANTIATIONS;

  /** The name in lower case, with hyphens. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
