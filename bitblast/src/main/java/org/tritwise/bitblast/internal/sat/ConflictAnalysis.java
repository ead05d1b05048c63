package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.internal.engine.Meter;

/** Derives the first-UIP clause of a conflict. */
final class ConflictAnalysis {
  /** The asserting literal, then one of the highest level among the rest. */
  final IntList learnt = new IntList();

  /** The variables that took part. */
  final IntList involved = new IntList();

  int glue;
  int jumpLevel;

  private final Trail trail;
  private final Arena arena;
  private final Minimiser minimiser;
  private boolean[] seen = new boolean[0];
  private long[] levelStamps = new long[0];
  private long stamp;
  private int unresolved;

  ConflictAnalysis(Trail trail, Arena arena) {
    this.trail = trail;
    this.arena = arena;
    this.minimiser = new Minimiser(trail, arena);
  }

  void reserve(int capacity) {
    seen = Arrays.copyOf(seen, capacity);
    minimiser.reserve(capacity);
  }

  /** With {@code widen}, the reasons of the clause's literals also count as involved. */
  void analyse(int conflictLiteral, int conflictReason, boolean widen, Meter meter) {
    if (levelStamps.length <= trail.level()) {
      levelStamps = new long[IntList.grownCapacity(trail.level() + 1L)];
    }
    involved.clear();
    try {
      resolveToFirstUip(conflictLiteral, conflictReason, meter);
      minimiser.minimise(learnt);
      glue = countLevels(learnt.items(), 0, learnt.size()) - 1;
      chooseSecondWatch();
      if (widen) {
        involveReasons();
      }
    } finally {
      for (int i = 0; i < involved.size(); i++) {
        seen[involved.get(i)] = false;
      }
    }
  }

  private void resolveToFirstUip(int conflictLiteral, int conflictReason, Meter meter) {
    learnt.clear();
    learnt.add(0);
    unresolved = 0;
    visit(conflictLiteral);
    int reason = conflictReason;
    int position = trail.size;
    do {
      meter.tick();
      resolve(reason);
      do {
        position--;
      } while (!seen[trail.literals[position] >> 1]);
      reason = trail.reasons[trail.literals[position] >> 1];
    } while (--unresolved > 0);
    learnt.set(0, trail.literals[position] ^ 1);
  }

  private void resolve(int reason) {
    if (reason < 0) {
      visit(~reason);
      return;
    }
    int[] words = arena.page(reason);
    int end = arena.end(reason);
    for (int i = Arena.first(reason); i < end; i++) {
      visit(words[i]);
    }
    if (arena.hasAny(reason, Arena.LEARNT)) {
      if (arena.glue(reason) > Reduction.FIRST_TIER) {
        int now = countLevels(words, Arena.first(reason), end);
        arena.lowerGlue(reason, Math.min(now, arena.glue(reason)));
      }
      arena.setLives(reason, arena.glue(reason) <= Reduction.SECOND_TIER ? 2 : 1);
    }
  }

  private void visit(int literal) {
    if (involve(literal >> 1)) {
      if (trail.levels[literal >> 1] == trail.level()) {
        unresolved++;
      } else {
        learnt.add(literal);
      }
    }
  }

  private boolean involve(int variable) {
    if (seen[variable] || trail.levels[variable] == 0) {
      return false;
    }
    seen[variable] = true;
    involved.add(variable);
    return true;
  }

  private void involveReasons() {
    int limit = 10 * involved.size();
    for (int i = 1; i < learnt.size() && involved.size() < limit; i++) {
      int reason = trail.reasons[learnt.get(i) >> 1];
      if (reason >= 0) {
        int[] words = arena.page(reason);
        for (int at = Arena.first(reason), end = arena.end(reason); at < end; at++) {
          involve(words[at] >> 1);
        }
      } else if (reason != Trail.NO_REASON) {
        involve(~reason >> 1);
      }
    }
  }

  private int countLevels(int[] literals, int from, int to) {
    stamp++;
    int count = 0;
    for (int i = from; i < to; i++) {
      int level = trail.levels[literals[i] >> 1];
      if (levelStamps[level] != stamp) {
        levelStamps[level] = stamp;
        count++;
      }
    }
    return count;
  }

  private void chooseSecondWatch() {
    jumpLevel = 0;
    for (int i = 1; i < learnt.size(); i++) {
      int literal = learnt.get(i);
      if (trail.levels[literal >> 1] > jumpLevel) {
        jumpLevel = trail.levels[literal >> 1];
        learnt.set(i, learnt.get(1));
        learnt.set(1, literal);
      }
    }
  }
}
