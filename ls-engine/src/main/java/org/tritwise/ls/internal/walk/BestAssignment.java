package org.tritwise.ls.internal.walk;

import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Values;
import org.tritwise.ls.internal.state.State;

/** The variables' values when the fewest roots were false. Only those that moved are copied. */
final class BestAssignment {
  private final State state;
  private final Values values;
  private final boolean[] isStale;
  private final int[] stale;
  private final long[] cell = new long[1];
  private int staleCount;
  private int fewestFalse = Integer.MAX_VALUE;

  BestAssignment(State state) {
    this.state = state;
    Circuit circuit = state.circuit;
    values = new Values(circuit);
    isStale = new boolean[circuit.size()];
    stale = new int[circuit.size()];
    for (int gate = 0; gate < circuit.size(); gate++) {
      if (circuit.kind(gate) == Kind.VARIABLE) {
        markStale(gate);
      }
    }
    recordIfBetter();
  }

  void noteMove(int variable) {
    markStale(variable);
    recordIfBetter();
  }

  Assignment toAssignment() {
    Circuit circuit = state.circuit;
    Assignment assignment = new Assignment();
    for (int gate = 0; gate < circuit.size(); gate++) {
      if (circuit.kind(gate) == Kind.VARIABLE) {
        assignment.set(circuit.nodes[gate], values.get(2 * gate));
      }
    }
    return assignment;
  }

  private void markStale(int variable) {
    if (!isStale[variable]) {
      isStale[variable] = true;
      stale[staleCount++] = variable;
    }
  }

  private void recordIfBetter() {
    if (state.falseRoots.size() >= fewestFalse) {
      return;
    }
    fewestFalse = state.falseRoots.size();
    while (staleCount > 0) {
      int variable = stale[--staleCount];
      isStale[variable] = false;
      values.setGate(variable, state.values.words(2 * variable, cell));
    }
  }
}
