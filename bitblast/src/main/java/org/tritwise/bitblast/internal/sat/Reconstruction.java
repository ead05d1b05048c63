package org.tritwise.bitblast.internal.sat;

import java.util.BitSet;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.internal.engine.Meter;

/**
 * The clauses of removed variables, in order of removal. They extend a model to those variables,
 * and they return to the solver when a new clause or an assumption mentions one.
 */
final class Reconstruction {
  /** For each clause: its size, the removed variable's literal, all literals, the size again. */
  private final IntList stack = new IntList();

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
    stack.add(size);
    stack.add(witness);
    for (int i = from; i < from + size; i++) {
      stack.add(literals[i]);
    }
    stack.add(size);
  }

  void extend(BitSet model, Meter meter) {
    for (int end = stack.size() - 1; end > 0; end -= stack.get(end) + 3) {
      meter.tick();
      int from = end - stack.get(end);
      int at = from;
      while (at < end && model.get(stack.get(at) >> 1) == ((stack.get(at) & 1) != 0)) {
        at++;
      }
      if (at == end) {
        model.flip(stack.get(from - 1) >> 1);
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
  void restore() {
    if (!restorePending) {
      return;
    }
    int[] items = stack.items();
    int kept = 0;
    for (int at = 0, length; at < stack.size() && !clauses.refuted; at += length) {
      int size = items[at];
      length = size + 3;
      if (trail.removed[items[at + 1] >> 1]) {
        System.arraycopy(items, at, items, kept, length);
        kept += length;
      } else {
        revive(items, at + 2, size);
        clauses.addAtRoot(items, at + 2, size, 0);
      }
    }
    clauses.ticks += stack.size() / 16;
    stack.truncate(kept);
    restorePending = false;
  }
}
