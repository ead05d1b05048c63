package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.Growth;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.internal.engine.Meter;

/** The partial assignment, in the order in which it was made. */
final class Trail {
  /**
   * A reason is this, a clause of the arena, or the complement of a binary clause's other literal.
   */
  static final int NO_REASON = Integer.MIN_VALUE;

  /** By literal: 1 for true, -1 for false, 0 for unassigned. */
  byte[] values = new byte[0];

  int[] levels = new int[0];
  int[] reasons = new int[0];
  int[] literals = new int[0];
  int[] positions = new int[0];

  /** By variable: taken out of the clauses by elimination or substitution. */
  boolean[] removed = new boolean[0];

  int variables;
  int size;
  int propagated;

  /** For each level above 0, where it starts. */
  private final IntList levelStarts = new IntList();

  void reserve(int capacity, Meter meter) {
    values = Arrays.copyOf(values, 2 * capacity);
    reasons = Growth.to(capacity, reasons, meter);
    literals = Growth.to(capacity, literals, meter);
    positions = Growth.to(capacity, positions, meter);
    removed = Arrays.copyOf(removed, capacity);
    levels = Growth.to(capacity, levels, meter);
  }

  /** Asks the array that grows last. */
  boolean hasRoomFor(long count) {
    return count <= levels.length;
  }

  int level() {
    return levelStarts.size();
  }

  /** The number of literals assigned at levels up to this one. */
  int endOf(int level) {
    return level < level() ? levelStarts.get(level) : size;
  }

  int decisionAt(int level) {
    return literals[levelStarts.get(level - 1)];
  }

  boolean isOpen(int variable) {
    return values[2 * variable] == 0 && !removed[variable];
  }

  void openLevel() {
    levelStarts.add(size);
  }

  void decide(int literal) {
    openLevel();
    assign(literal, NO_REASON);
  }

  void assign(int literal, int reason) {
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = levelStarts.size();
    reasons[literal >> 1] = reason;
    positions[literal >> 1] = size;
    literals[size++] = literal;
  }

  /** Undoes the levels above this one. The search goes through {@link Decisions#backtrack}. */
  void backtrack(int level) {
    if (level >= level()) {
      return;
    }
    int end = levelStarts.get(level);
    for (int i = end; i < size; i++) {
      values[literals[i]] = 0;
      values[literals[i] ^ 1] = 0;
    }
    size = end;
    propagated = Math.min(propagated, end);
    levelStarts.truncate(level);
  }
}
