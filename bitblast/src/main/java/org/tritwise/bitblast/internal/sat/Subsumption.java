package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.GARBAGE;

import org.tritwise.bitblast.internal.util.IntList;

/**
 * Removes the clauses that contain a given one. A clause that contains it but for one negated
 * literal loses that literal, since the resolvent of the two subsumes it.
 */
final class Subsumption {
  private static final int MAX_OCCURRENCES = 500;
  private static final int MAX_SIZE = 100;
  private static final int UNRELATED = -2;
  private static final int SUBSUMED = -1;

  private final Clauses clauses;
  private final Arena arena;
  private final Occurrences occurrences;
  private final boolean[] marks;
  private final IntList pending = new IntList();
  private final IntList others = new IntList();

  Subsumption(Clauses clauses, Occurrences occurrences, int variables) {
    this.clauses = clauses;
    this.arena = clauses.arena;
    this.occurrences = occurrences;
    this.marks = new boolean[2 * variables];
  }

  /** Tries the clause, and then each clause that this strengthens, against all others. */
  void simplifyWith(int first) {
    pending.add(first);
    while (!pending.isEmpty()) {
      int clause = pending.pop();
      if (clauses.refuted
          || arena.hasAny(clause, GARBAGE | Arena.LEARNT)
          || arena.size(clause) > MAX_SIZE) {
        continue;
      }
      int rarest = rarestLiteral(clause);
      if (frequency(rarest) <= MAX_OCCURRENCES) {
        arena.mark(clause, marks, true);
        scan(clause, rarest);
        scan(clause, rarest ^ 1);
        arena.mark(clause, marks, false);
        occurrences.propagate();
      }
    }
  }

  private void scan(int clause, int literal) {
    occurrences.collect(literal, others);
    int signature = occurrences.signature(clause);
    for (int i = 0; i < others.size() && !clauses.refuted; i++) {
      int other = others.get(i);
      int size = arena.size(other);
      if (other == clause
          || (signature & ~occurrences.signature(other)) != 0
          || size < arena.size(clause)
          || size > MAX_SIZE) {
        continue;
      }
      clauses.ticks += size / 4;
      int relation = compare(arena.size(clause), other);
      if (relation == SUBSUMED) {
        occurrences.remove(other);
      } else if (relation != UNRELATED) {
        occurrences.strengthen(other, relation);
        pending.add(other);
      }
    }
  }

  /** How a clause stands to the marked one: unrelated, subsumed, or the literal it can lose. */
  private int compare(int markedSize, int other) {
    int found = 0;
    int relation = SUBSUMED;
    int[] words = arena.page(other);
    for (int at = Arena.first(other), end = arena.end(other); at < end; at++) {
      int literal = words[at];
      if (marks[literal]) {
        found++;
      } else if (marks[literal ^ 1] && relation == SUBSUMED) {
        found++;
        relation = literal;
      }
    }
    return found == markedSize ? relation : UNRELATED;
  }

  private int rarestLiteral(int clause) {
    int rarest = arena.literal(clause, 0);
    for (int i = 1; i < arena.size(clause); i++) {
      if (frequency(arena.literal(clause, i)) < frequency(rarest)) {
        rarest = arena.literal(clause, i);
      }
    }
    return rarest;
  }

  private int frequency(int literal) {
    return occurrences.count(literal) + occurrences.count(literal ^ 1);
  }
}
