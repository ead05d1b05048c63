package org.tritwise.ls.internal.path;

import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.circuit.Circuit;

/** For each gate, the roots that compare it with something, which bound it while they are true. */
public final class Inequalities {
  private final Circuit circuit;
  private final int[] start;

  /** Twice a root literal, plus the position at which the gate is its operand. */
  private final int[] entries;

  public Inequalities(Circuit circuit) {
    this.circuit = circuit;
    start = new int[circuit.size() + 1];
    for (int root : circuit.roots) {
      for (int i = 0; i < 2 && isInequality(circuit, root >> 1); i++) {
        start[circuit.operand(root >> 1, i) >> 1]++;
      }
    }
    for (int gate = 0; gate < circuit.size(); gate++) {
      start[gate + 1] += start[gate];
    }
    entries = new int[start[circuit.size()]];
    for (int root : circuit.roots) {
      for (int i = 0; i < 2 && isInequality(circuit, root >> 1); i++) {
        entries[--start[circuit.operand(root >> 1, i) >> 1]] = 2 * root + i;
      }
    }
  }

  static boolean isInequality(Circuit circuit, int gate) {
    return circuit.kind(gate) == Kind.ULT || circuit.kind(gate) == Kind.SLT;
  }

  /** Keeps the candidates that leave all true roots of the kind true; false if there are none. */
  boolean keepAll(Step step, Kind kind) {
    int gate = step.literal >> 1;
    for (int i = start[gate]; i < start[gate + 1]; i++) {
      int root = entries[i] >> 1;
      if (step.values.narrow[root] != 0
          && circuit.kind(root >> 1) == kind
          && !keep(step, entries[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean keep(Step step, int entry) {
    int comparison = entry >> 2;
    int position = entry & 1;
    boolean strict = (entry & 2) == 0;
    // The root may read the opposite literal, and complementing both sides reverses the order.
    int flip = circuit.operand(comparison, position) ^ step.literal;
    boolean below = ((position ^ flip) == 0) == strict;
    int bound = circuit.operand(comparison, 1 - position) ^ flip;
    return step.keepSide(bound, below, strict, circuit.kind(comparison) == Kind.SLT);
  }
}
