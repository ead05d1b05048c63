package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.GATE;

import org.tritwise.bitblast.internal.util.IntList;

/** Replaces the clauses of one variable by their resolvents, if those are few enough. */
final class Resolver {
  private static final int MAX_OCCURRENCES = 100;
  private static final int MAX_CLAUSE_SIZE = 100;

  private final Clauses clauses;
  private final Arena arena;
  private final Occurrences occurrences;
  private final Reconstruction reconstruction;
  private final Definitions definitions;
  private final boolean[] marks;
  private final IntList positive = new IntList();
  private final IntList negative = new IntList();
  private final IntList resolvent = new IntList();

  /** The pairs of clauses whose resolvent is needed. */
  private final IntList pairs = new IntList();

  Resolver(Clauses clauses, Occurrences occurrences, Reconstruction reconstruction, int variables) {
    this.clauses = clauses;
    this.arena = clauses.arena;
    this.occurrences = occurrences;
    this.reconstruction = reconstruction;
    this.marks = new boolean[2 * variables];
    this.definitions = new Definitions(clauses, marks);
  }

  /** Eliminates the variable unless that adds more than {@code slack} clauses. */
  boolean eliminate(int variable, int slack) {
    int literal = 2 * variable;
    occurrences.collect(literal, positive);
    occurrences.collect(literal ^ 1, negative);
    if (!isModest(positive) || !isModest(negative)) {
      return false;
    }
    boolean defined = definitions.flag(literal, positive, negative);
    boolean bounded = choosePairs(literal, defined, positive.size() + negative.size() + slack);
    unflag(positive);
    unflag(negative);
    if (!bounded) {
      return false;
    }
    for (int i = 0; i < pairs.size() && !clauses.refuted; i += 2) {
      resolvent.clear();
      appendOthers(pairs.get(i), variable);
      appendOthers(pairs.get(i + 1), variable);
      Clauses.normalise(resolvent);
      occurrences.add(resolvent);
    }
    stash(literal, positive);
    stash(literal ^ 1, negative);
    return true;
  }

  private boolean isModest(IntList side) {
    for (int i = 0; i < side.size(); i++) {
      if (i == MAX_OCCURRENCES || arena.size(side.get(i)) > MAX_CLAUSE_SIZE) {
        return false;
      }
    }
    return true;
  }

  private boolean choosePairs(int literal, boolean defined, int limit) {
    pairs.clear();
    boolean bounded = true;
    for (int i = 0; i < positive.size() && bounded; i++) {
      int first = positive.get(i);
      arena.mark(first, marks, true);
      marks[literal] = false;
      for (int j = 0; j < negative.size() && bounded; j++) {
        int second = negative.get(j);
        boolean needed = !defined || arena.hasAny(first, GATE) != arena.hasAny(second, GATE);
        if (needed && !clashesWithMarked(second)) {
          pairs.add(first);
          pairs.add(second);
          bounded = pairs.size() <= 2 * limit;
        }
      }
      arena.mark(first, marks, false);
      clauses.ticks += negative.size();
    }
    return bounded;
  }

  private boolean clashesWithMarked(int clause) {
    int[] words = arena.page(clause);
    for (int at = Arena.first(clause), end = arena.end(clause); at < end; at++) {
      if (marks[words[at] ^ 1]) {
        return true;
      }
    }
    return false;
  }

  private void appendOthers(int clause, int variable) {
    int[] words = arena.page(clause);
    for (int at = Arena.first(clause), end = arena.end(clause); at < end; at++) {
      if (words[at] >> 1 != variable) {
        resolvent.add(words[at]);
      }
    }
  }

  private void unflag(IntList side) {
    for (int i = 0; i < side.size(); i++) {
      arena.clear(side.get(i), GATE);
    }
  }

  private void stash(int witness, IntList side) {
    for (int i = 0; i < side.size(); i++) {
      int clause = side.get(i);
      reconstruction.stash(witness, arena.page(clause), Arena.first(clause), arena.size(clause));
      arena.set(clause, Arena.STASHED);
      occurrences.remove(clause);
    }
  }
}
