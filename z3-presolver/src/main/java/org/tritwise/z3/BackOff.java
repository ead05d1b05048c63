package org.tritwise.z3;

/** Spares a run of checks without a model, as a verifier makes, most of the cost of looking. */
final class BackOff {
  /** Fewer misses in a row are common where half of the checks are satisfiable. */
  private static final int TOLERATED_MISSES = 8;

  private static final int MOST_SKIPS = 7;

  private int misses;
  private int skipsLeft;

  /** Whether to look for a model in this check. */
  boolean takeTurn() {
    if (skipsLeft == 0) {
      return true;
    }
    skipsLeft--;
    return false;
  }

  void note(boolean found) {
    misses = found ? 0 : Math.min(misses + 1, TOLERATED_MISSES + MOST_SKIPS);
    skipsLeft = Math.max(0, misses - TOLERATED_MISSES);
  }
}
