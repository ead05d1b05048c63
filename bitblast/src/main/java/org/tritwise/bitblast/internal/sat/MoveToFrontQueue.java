package org.tritwise.bitblast.internal.sat;

import org.tritwise.bitblast.internal.util.Growth;
import org.tritwise.core.internal.engine.Meter;

/** The order of decisions in focused mode: the variable last seen in a conflict comes first. */
final class MoveToFrontQueue {
  private static final int NONE = -1;

  private int[] older = new int[0];
  private int[] newer = new int[0];
  private long[] stamps = new long[0];
  private long clock;
  private int newest = NONE;

  /** No variable newer than this one is open. */
  private int cursor = NONE;

  void reserve(int capacity, Meter meter) {
    older = Growth.to(capacity, older, meter);
    newer = Growth.to(capacity, newer, meter);
    stamps = Growth.to(capacity, stamps, meter);
  }

  long stamp(int variable) {
    return stamps[variable];
  }

  void add(int variable) {
    older[variable] = newest;
    newer[variable] = NONE;
    if (newest != NONE) {
      newer[newest] = variable;
    }
    newest = variable;
    stamps[variable] = ++clock;
  }

  /** Moves an assigned variable to the front. */
  void bump(int variable) {
    if (variable == newest) {
      return;
    }
    older[newer[variable]] = older[variable];
    if (older[variable] != NONE) {
      newer[older[variable]] = newer[variable];
    }
    if (cursor == variable) {
      cursor = newer[variable];
    }
    add(variable);
  }

  void reopen(int variable) {
    if (cursor == NONE || stamps[variable] > stamps[cursor]) {
      cursor = variable;
    }
  }

  /** The newest open variable, or a negative number. */
  int first(Trail trail) {
    int variable = cursor;
    while (variable != NONE && !trail.isOpen(variable)) {
      variable = older[variable];
    }
    cursor = variable;
    return variable;
  }
}
