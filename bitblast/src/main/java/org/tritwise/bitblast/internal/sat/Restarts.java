package org.tritwise.bitblast.internal.sat;

/**
 * When to restart. Focused mode does so as soon as recent clauses are worse than usual, and stable
 * mode seldom, by the Luby sequence.
 */
final class Restarts {
  private static final double FAST_WINDOW = 33;
  private static final double SLOW_WINDOW = 100_000;
  private static final double MARGIN = 1.1;
  private static final int LUBY_UNIT = 1024;

  private double fastGlue;
  private double slowGlue;
  private long samples;
  private long conflictsSince;
  private long lubyIndex = 1;
  private long lubyValue = 1;

  void noteConflict(int glue, boolean stable) {
    conflictsSince++;
    if (!stable) {
      samples++;
      fastGlue += (glue - fastGlue) / Math.min((double) samples, FAST_WINDOW);
      slowGlue += (glue - slowGlue) / Math.min((double) samples, SLOW_WINDOW);
    }
  }

  /** Says whether to restart now, and if so starts the next interval. */
  boolean takeIfDue(boolean stable) {
    if (stable
        ? conflictsSince < LUBY_UNIT * lubyValue
        : conflictsSince < 2 || fastGlue <= MARGIN * slowGlue) {
      return false;
    }
    conflictsSince = 0;
    if (stable && Long.lowestOneBit(lubyIndex) == lubyValue) {
      lubyIndex++;
      lubyValue = 1;
    } else if (stable) {
      lubyValue *= 2;
    }
    return true;
  }

  void resetSequence() {
    lubyIndex = 1;
    lubyValue = 1;
  }
}
