package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.IntList;

/** Clauses in one array. A clause is its offset: a header of three words, then the literals. */
final class Arena {
  static final int FLAGS = 1;

  /** Where the last search for a watch stopped; while clauses are detached, their signature. */
  static final int CURSOR = 2;

  static final int HEADER = 3;

  static final int LEARNT = 1;
  static final int GARBAGE = 2;

  /** Garbage that a proof must keep: a unit, or a clause that may be restored. */
  static final int STASHED = 4;

  static final int VIVIFIED = 8;

  /** Part of the definition of the variable that is being eliminated. */
  static final int GATE = 16;

  private static final int LIVES_SHIFT = 5;
  private static final int LIVES_MASK = 3 << LIVES_SHIFT;
  private static final int GLUE_SHIFT = 7;
  private static final int MAX_GLUE = 1 << 20;

  /** Fills the words that a shortened clause leaves. */
  private static final int GAP = -1;

  int[] words = new int[64];
  int top;

  int append(int[] literals, int from, int size, int flags) {
    long end = (long) top + HEADER + size;
    if (end > words.length) {
      words = Arrays.copyOf(words, IntList.grownCapacity(end));
    }
    int clause = top;
    System.arraycopy(literals, from, words, clause + HEADER, size);
    words[clause] = size;
    words[clause + FLAGS] = flags;
    words[clause + CURSOR] = 2;
    top = (int) end;
    return clause;
  }

  static int learntFlags(int glue) {
    return LEARNT | 1 << LIVES_SHIFT | Math.min(glue, MAX_GLUE) << GLUE_SHIFT;
  }

  int next(int clause) {
    int next = end(clause);
    while (next < top && words[next] == GAP) {
      next++;
    }
    return next;
  }

  int size(int clause) {
    return words[clause];
  }

  /** The offset after the clause's last literal. */
  int end(int clause) {
    return clause + HEADER + words[clause];
  }

  int literal(int clause, int position) {
    return words[clause + HEADER + position];
  }

  /** Sets the entries of the clause's literals. */
  void mark(int clause, boolean[] marks, boolean mark) {
    for (int at = clause + HEADER, end = end(clause); at < end; at++) {
      marks[words[at]] = mark;
    }
  }

  void dropLastLiteral(int clause) {
    words[clause]--;
    words[end(clause)] = GAP;
  }

  boolean hasAny(int clause, int flags) {
    return (words[clause + FLAGS] & flags) != 0;
  }

  void set(int clause, int flags) {
    words[clause + FLAGS] |= flags;
  }

  void clear(int clause, int flags) {
    words[clause + FLAGS] &= ~flags;
  }

  /** The number of decision levels in a learnt clause, less one, at its best. */
  int glue(int clause) {
    return words[clause + FLAGS] >>> GLUE_SHIFT;
  }

  void lowerGlue(int clause, int glue) {
    clear(clause, -1 << GLUE_SHIFT);
    set(clause, glue << GLUE_SHIFT);
  }

  /** How many reductions a learnt clause survives without being used again. */
  int lives(int clause) {
    return (words[clause + FLAGS] & LIVES_MASK) >> LIVES_SHIFT;
  }

  void setLives(int clause, int lives) {
    clear(clause, LIVES_MASK);
    set(clause, lives << LIVES_SHIFT);
  }
}
