package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.GARBAGE;
import static org.tritwise.bitblast.internal.sat.Arena.LEARNT;

import java.util.Arrays;

/**
 * Forgets learnt clauses, by tiers of glue. The first tier stays for good. A clause of the second
 * survives two reductions after each use, and any other clause one.
 */
final class Reduction {
  static final int FIRST_TIER = 2;
  static final int SECOND_TIER = 6;

  private Reduction() {}

  /** Drops the worst three quarters of the clauses that have no life left. Needs level 0. */
  static void run(Clauses clauses) {
    Arena arena = clauses.arena;
    long[] candidates = new long[(arena.top - clauses.learntStart) / (Arena.HEADER + 3)];
    int count = 0;
    for (int clause = clauses.learntStart; clause < arena.top; clause = arena.next(clause)) {
      if (!arena.hasAny(clause, LEARNT) || arena.hasAny(clause, GARBAGE)) {
        continue;
      }
      if (arena.lives(clause) > 0) {
        arena.setLives(clause, arena.lives(clause) - 1);
      } else if (arena.glue(clause) > FIRST_TIER) {
        long glue = Math.min(arena.glue(clause), 0x7fff);
        long size = Math.min(arena.size(clause), 0xffff);
        candidates[count++] = glue << 48 | size << 32 | (Integer.MAX_VALUE - clause);
      }
    }
    Arrays.sort(candidates, 0, count);
    for (int i = count / 4; i < count; i++) {
      arena.set(Integer.MAX_VALUE - (int) candidates[i], GARBAGE);
    }
    clauses.collectLearnt();
  }
}
