package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.GATE;

import org.tritwise.bitblast.internal.util.IntList;

/**
 * Finds clauses that define a variable as a function of others, and flags them. Elimination then
 * needs only the resolvents of a flagged with an unflagged clause; the rest follow from those.
 */
final class Definitions {
  private final Clauses clauses;
  private final Arena arena;

  /** By literal; clear between calls. */
  private final boolean[] marks;

  Definitions(Clauses clauses, boolean[] marks) {
    this.clauses = clauses;
    this.arena = clauses.arena;
    this.marks = marks;
  }

  /** Takes the clauses with the literal and those with its negation. */
  boolean flag(int literal, IntList with, IntList against) {
    return flagAnd(literal, with, against)
        || flagAnd(literal ^ 1, against, with)
        || flagChoice(literal, with, against);
  }

  /** Looks for (x or not a or not b ...) with (not x or a), (not x or b), ... */
  private boolean flagAnd(int output, IntList with, IntList against) {
    markImplied(output, against, true);
    int base = -1;
    for (int i = 0; i < with.size() && base < 0; i++) {
      base = allImplied(output, with.get(i)) ? with.get(i) : -1;
    }
    markImplied(output, against, false);
    if (base < 0) {
      return false;
    }
    arena.set(base, GATE);
    arena.mark(base, marks, true);
    for (int i = 0; i < against.size(); i++) {
      int clause = against.get(i);
      if (arena.size(clause) == 2 && marks[otherOfTwo(clause, output ^ 1) ^ 1]) {
        arena.set(clause, GATE);
      }
    }
    arena.mark(base, marks, false);
    return true;
  }

  private void markImplied(int output, IntList against, boolean mark) {
    for (int i = 0; i < against.size(); i++) {
      if (arena.size(against.get(i)) == 2) {
        marks[otherOfTwo(against.get(i), output ^ 1)] = mark;
      }
    }
  }

  private boolean allImplied(int output, int clause) {
    for (int i = 0; i < arena.size(clause); i++) {
      int literal = arena.literal(clause, i);
      if (literal != output && !marks[literal ^ 1]) {
        return false;
      }
    }
    return true;
  }

  private int otherOfTwo(int clause, int literal) {
    return arena.literal(clause, 0) ^ arena.literal(clause, 1) ^ literal;
  }

  /** Looks for the four ternary clauses of an if-then-else, of which a xor is a case. */
  private boolean flagChoice(int output, IntList with, IntList against) {
    for (int i = 0; i < with.size(); i++) {
      int first = with.get(i);
      for (int position = 0; position < 3 && arena.size(first) == 3; position++) {
        int condition = arena.literal(first, position);
        int mirror = condition == output ? -1 : mirrorOf(first, output, condition, against);
        for (int j = i + 1; j < with.size() && mirror >= 0; j++) {
          int second = with.get(j);
          int secondMirror =
              isTernaryWith(second, condition ^ 1)
                  ? mirrorOf(second, output, condition ^ 1, against)
                  : -1;
          if (secondMirror >= 0) {
            arena.set(first, GATE);
            arena.set(mirror, GATE);
            arena.set(second, GATE);
            arena.set(secondMirror, GATE);
            return true;
          }
        }
      }
    }
    return false;
  }

  /** For (x or c or t), the clause (not x or c or not t), or -1. */
  private int mirrorOf(int clause, int output, int condition, IntList against) {
    int branch = otherOfTwo(clause, output) ^ arena.literal(clause, 2) ^ condition;
    clauses.ticks += against.size() / 4;
    for (int i = 0; i < against.size(); i++) {
      if (isTernaryWith(against.get(i), condition) && isTernaryWith(against.get(i), branch ^ 1)) {
        return against.get(i);
      }
    }
    return -1;
  }

  private boolean isTernaryWith(int clause, int literal) {
    return arena.size(clause) == 3
        && (arena.literal(clause, 0) == literal
            || arena.literal(clause, 1) == literal
            || arena.literal(clause, 2) == literal);
  }
}
