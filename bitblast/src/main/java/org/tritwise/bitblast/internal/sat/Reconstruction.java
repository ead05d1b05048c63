package org.tritwise.bitblast.internal.sat;

import java.util.BitSet;
import org.tritwise.core.internal.engine.Meter;

/**
 * The clauses of removed variables, in order of removal. They extend a model to those variables,
 * and they return to the solver when a new clause or an assumption mentions one.
 */
final class Reconstruction {
  private static final int NONE = -1;

  // What the header of a stashed clause holds: the removed variable's literal, and the clause
  // stashed before it.
  private static final int WITNESS = Arena.FLAGS;
  private static final int PREVIOUS = Arena.CURSOR;

  /** In place of a witness, so that a {@link #restore} that the budget stops can start again. */
  private static final int RESTORED = -1;

  private final Arena stack = new Arena();
  private int last = NONE;
  private final Trail trail;
  private final Clauses clauses;
  private final Decisions decisions;
  private boolean restorePending;

  Reconstruction(Trail trail, Clauses clauses, Decisions decisions) {
    this.trail = trail;
    this.clauses = clauses;
    this.decisions = decisions;
  }

  void stash(int witness, int[] literals, int from, int size) {
    link(stack.append(literals, from, size, witness));
  }

  private void link(int clause) {
    stack.setHeader(clause, PREVIOUS, last);
    last = clause;
  }

  void extend(BitSet model, Meter meter) {
    for (int clause = last; clause != NONE; clause = stack.header(clause, PREVIOUS)) {
      meter.tick();
      int[] words = stack.page(clause);
      int at = Arena.first(clause);
      int end = stack.end(clause);
      while (at < end && model.get(words[at] >> 1) == ((words[at] & 1) != 0)) {
        at++;
      }
      if (at == end) {
        model.flip(stack.header(clause, WITNESS) >> 1);
      }
    }
  }

  /** Takes the variables back. Their clauses follow at the next {@link #restore}. */
  void revive(int[] literals, int from, int size) {
    for (int i = from; i < from + size; i++) {
      int variable = literals[i] >> 1;
      if (trail.removed[variable]) {
        trail.removed[variable] = false;
        decisions.reopen(variable);
        restorePending = true;
      }
    }
  }

  /** One pass is enough: a stashed clause has only variables that were removed after its own. */
  void restore(Meter meter) {
    if (!restorePending) {
      return;
    }
    for (int clause = 0; clause < stack.top && !clauses.refuted; clause = stack.next(clause)) {
      meter.tick();
      int witness = stack.header(clause, WITNESS);
      if (witness != RESTORED && !trail.removed[witness >> 1]) {
        revive(stack.page(clause), Arena.first(clause), stack.size(clause));
        clauses.addAtRoot(stack.page(clause), Arena.first(clause), stack.size(clause), 0);
        stack.setHeader(clause, WITNESS, RESTORED);
      }
    }
    clauses.ticks += stack.top / 16;
    dropRestored();
    restorePending = false;
  }

  private void dropRestored() {
    int kept = 0;
    last = NONE;
    for (int clause = 0, next; clause < stack.top; clause = next) {
      next = stack.next(clause);
      if (stack.header(clause, WITNESS) != RESTORED) {
        int moved = kept;
        kept = stack.moveDown(clause, moved);
        link(moved);
      }
    }
    stack.top = kept;
  }
}
