package org.tritwise.bitblast.internal.sat;

/** When a recurring task is due: its n-th pause lasts a base number of conflicts times n^growth. */
final class Schedule {
  private final double base;
  private final double growth;
  private long runs;
  private long dueAt;

  Schedule(double base, double growth) {
    this.base = base;
    this.growth = growth;
    this.dueAt = (long) base;
  }

  /** Says whether the task is due, and if so starts the next pause. */
  boolean takeIfDue(long conflicts) {
    if (conflicts < dueAt) {
      return false;
    }
    runs++;
    restartPause(conflicts);
    return true;
  }

  void restartPause(long conflicts) {
    dueAt = conflicts + 1 + (long) (base * StrictMath.pow(runs + 1.0, growth));
  }
}
