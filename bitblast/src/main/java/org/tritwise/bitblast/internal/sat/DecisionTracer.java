package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.IntList;

/** Finds the decisions that assigned literals rest on. */
final class DecisionTracer {
  private final Trail trail;
  private final Clauses clauses;
  private final IntList reached = new IntList();
  private boolean[] seen = new boolean[0];

  DecisionTracer(Trail trail, Clauses clauses) {
    this.trail = trail;
    this.clauses = clauses;
  }

  /** Appends the negations of the decisions behind a literal's variable and a reason's literals. */
  void trace(int literal, int reason, IntList clause) {
    if (seen.length < trail.variables) {
      seen = Arrays.copyOf(seen, trail.levels.length);
    }
    reach(literal);
    reachAll(reason);
    for (int i = 0; i < reached.size(); i++) {
      int variable = reached.get(i);
      if (trail.reasons[variable] == Trail.NO_REASON) {
        clause.add(trail.literals[trail.positions[variable]] ^ 1);
      }
      reachAll(trail.reasons[variable]);
    }
    clauses.ticks += reached.size();
    while (!reached.isEmpty()) {
      seen[reached.pop()] = false;
    }
  }

  private void reachAll(int reason) {
    if (reason >= 0) {
      for (int i = 0; i < clauses.arena.size(reason); i++) {
        reach(clauses.arena.literal(reason, i));
      }
    } else if (reason != Trail.NO_REASON) {
      reach(~reason);
    }
  }

  private void reach(int literal) {
    int variable = literal >> 1;
    if (!seen[variable] && trail.levels[variable] > 0) {
      seen[variable] = true;
      reached.add(variable);
    }
  }
}
