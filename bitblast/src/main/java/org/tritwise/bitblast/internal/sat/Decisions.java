package org.tritwise.bitblast.internal.sat;

import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.bitblast.internal.util.Sorting;
import org.tritwise.core.internal.engine.Meter;

/** Chooses the next decision, by the order and the phases of the current mode. */
final class Decisions {
  final Phases phases;
  private final Trail trail;
  private final MoveToFrontQueue queue = new MoveToFrontQueue();
  private final ScoreHeap heap = new ScoreHeap();
  private long[] sortKeys = new long[0];
  private boolean stable;

  Decisions(Trail trail, long seed) {
    this.trail = trail;
    this.phases = new Phases(seed);
  }

  void reserve(int capacity, Meter meter) {
    phases.reserve(capacity);
    queue.reserve(capacity, meter);
    heap.reserve(capacity, meter);
  }

  void add(int variable) {
    queue.add(variable);
    reopen(variable);
  }

  boolean isStable() {
    return stable;
  }

  void switchMode() {
    backtrack(0);
    stable = !stable;
    for (int variable = trail.variables - 1; variable >= 0; variable--) {
      if (trail.isOpen(variable)) {
        reopen(variable);
      }
    }
  }

  void reopen(int variable) {
    if (stable) {
      heap.reopen(variable);
    } else {
      queue.reopen(variable);
    }
  }

  /** The literal to decide, or a negative number if every variable has a value. */
  int next(Meter meter) {
    int variable = stable ? heap.first(trail, meter) : queue.first(trail);
    return variable < 0 ? -1 : phases.literalFor(variable, stable);
  }

  void backtrack(int level) {
    for (int i = trail.endOf(level); i < trail.size; i++) {
      int literal = trail.literals[i];
      phases.save(literal);
      reopen(literal >> 1);
    }
    trail.backtrack(level);
  }

  /** Undoes the levels above the assumptions, except those that would be decided again at once. */
  void restart(int assumptions, Meter meter) {
    int next = next(meter) >> 1;
    int level = assumptions;
    while (next >= 0 && level < trail.level() && precedes(trail.decisionAt(level + 1) >> 1, next)) {
      level++;
    }
    backtrack(level);
  }

  /** Favours the variables of a conflict. */
  void bump(IntList variables, Meter meter) {
    int count = variables.size();
    if (stable) {
      for (int i = 0; i < count; i++) {
        heap.bump(variables.get(i));
      }
      heap.decay();
      return;
    }
    if (sortKeys.length < count) {
      sortKeys = new long[IntList.grownCapacity(count)];
    }
    // They keep their order among themselves. The stamp's top bits may be lost: it is a heuristic.
    int indexBits = 32 - Integer.numberOfLeadingZeros(count);
    for (int i = 0; i < count; i++) {
      sortKeys[i] = queue.stamp(variables.get(i)) << indexBits | i;
    }
    long[] sorted = Sorting.sorted(sortKeys, count, meter);
    for (int i = 0; i < count; i++) {
      queue.bump(variables.get((int) (sorted[i] & ((1L << indexBits) - 1))));
    }
  }

  private boolean precedes(int a, int b) {
    return stable ? heap.precedes(a, b) : queue.stamp(a) > queue.stamp(b);
  }
}
