package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.IntList;

/**
 * Shortens a learnt clause. It drops literals that the others imply, and replaces the literals of
 * one level by their unique implication point where that needs nothing new from lower levels
 * (Fleury and Biere's shrinking).
 */
final class Minimiser {
  private static final int MAX_DEPTH = 100;

  /** Trail positions that shrinking may scan for each literal it could save. */
  private static final int SCAN_PER_LITERAL = 200;

  private static final byte IMPLIED = 1;
  private static final byte NOT_IMPLIED = 2;
  private static final byte PENDING = 4;

  private final Trail trail;
  private final Arena arena;
  private final IntList marked = new IntList();
  private final IntList levels = new IntList();
  private byte[] marks = new byte[0];

  /** By level: the clause's literals there, or the complement of the literal that replaces them. */
  private int[] counts = new int[0];

  /** By level: the trail positions of the clause's first and last literal there. */
  private int[] earliest = new int[0];

  private int[] latest = new int[0];
  private int pending;

  Minimiser(Trail trail, Arena arena) {
    this.trail = trail;
    this.arena = arena;
  }

  void reserve(int capacity) {
    marks = Arrays.copyOf(marks, capacity);
  }

  /** Keeps literal 0, which is alone on its level. */
  void minimise(IntList clause) {
    summariseLevels(clause);
    int kept = 1;
    for (int i = 1; i < clause.size(); i++) {
      int variable = clause.get(i) >> 1;
      if (!followsFromReason(variable, 0)) {
        clause.set(kept++, clause.get(i));
        marks[variable] |= PENDING;
      } else {
        counts[trail.levels[variable]]--;
      }
    }
    clause.truncate(kept);
    shrink(clause);
    while (!marked.isEmpty()) {
      marks[marked.pop()] = 0;
    }
    while (!levels.isEmpty()) {
      counts[levels.pop()] = 0;
    }
  }

  private void summariseLevels(IntList clause) {
    if (counts.length <= trail.level()) {
      counts = new int[IntList.grownCapacity(trail.level() + 1L)];
      earliest = new int[counts.length];
      latest = new int[counts.length];
    }
    for (int i = 1; i < clause.size(); i++) {
      int variable = clause.get(i) >> 1;
      int level = trail.levels[variable];
      int position = trail.positions[variable];
      mark(variable, IMPLIED);
      if (counts[level]++ == 0) {
        levels.add(level);
        earliest[level] = position;
        latest[level] = position;
      }
      earliest[level] = Math.min(earliest[level], position);
      latest[level] = Math.max(latest[level], position);
    }
  }

  private void shrink(IntList clause) {
    for (int i = 0; i < levels.size(); i++) {
      int level = levels.get(i);
      int point = counts[level] > 1 ? implicationPoint(level) : -1;
      if (point >= 0) {
        counts[level] = ~(point ^ 1);
      }
    }
    int kept = 1;
    for (int i = 1; i < clause.size(); i++) {
      if (counts[trail.levels[clause.get(i) >> 1]] > 0) {
        clause.set(kept++, clause.get(i));
      }
    }
    clause.truncate(kept);
    for (int i = 0; i < levels.size(); i++) {
      if (counts[levels.get(i)] < 0) {
        clause.add(~counts[levels.get(i)]);
      }
    }
  }

  /** The trail literal that implies all the clause's literals of a level, or -1. */
  private int implicationPoint(int level) {
    pending = counts[level];
    long stop = latest[level] - (long) SCAN_PER_LITERAL * pending;
    for (int position = latest[level]; position > stop; position--) {
      int variable = trail.literals[position] >> 1;
      if ((marks[variable] & PENDING) == 0) {
        continue;
      }
      if (--pending == 0) {
        return trail.literals[position];
      }
      int reason = trail.reasons[variable];
      if (reason < 0) {
        if (!expand(~reason >> 1, level)) {
          return -1;
        }
        continue;
      }
      int[] words = arena.page(reason);
      for (int at = Arena.first(reason), end = arena.end(reason); at < end; at++) {
        if (!expand(words[at] >> 1, level)) {
          return -1;
        }
      }
    }
    return -1;
  }

  private boolean expand(int variable, int level) {
    if (trail.levels[variable] < level) {
      return isImplied(variable, 1);
    }
    if ((marks[variable] & PENDING) == 0) {
      mark(variable, PENDING);
      pending++;
    }
    return true;
  }

  private boolean isImplied(int variable, int depth) {
    if (trail.levels[variable] == 0 || (marks[variable] & IMPLIED) != 0) {
      return true;
    }
    if ((marks[variable] & NOT_IMPLIED) != 0 || depth > MAX_DEPTH) {
      return false;
    }
    boolean implied = followsFromReason(variable, depth);
    mark(variable, implied ? IMPLIED : NOT_IMPLIED);
    return implied;
  }

  private boolean followsFromReason(int variable, int depth) {
    int level = trail.levels[variable];
    int reason = trail.reasons[variable];
    // An implied literal rests on an earlier one of its level, which the clause must have.
    if (reason == Trail.NO_REASON
        || counts[level] == 0
        || trail.positions[variable] <= earliest[level]) {
      return false;
    }
    if (reason < 0) {
      return isImplied(~reason >> 1, depth + 1);
    }
    int[] words = arena.page(reason);
    for (int at = Arena.first(reason), end = arena.end(reason); at < end; at++) {
      if (words[at] >> 1 != variable && !isImplied(words[at] >> 1, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private void mark(int variable, byte mark) {
    if (marks[variable] == 0) {
      marked.add(variable);
    }
    marks[variable] |= mark;
  }
}
