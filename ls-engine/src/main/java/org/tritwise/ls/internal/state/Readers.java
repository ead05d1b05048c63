package org.tritwise.ls.internal.state;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.ls.internal.circuit.Circuit;

/** For each gate of a circuit, the gates that read its result. */
public final class Readers {
  /**
   * Among a gate's neighbours, marks that it is a root or has other readers. The bit is free, since
   * the first gate of a block reads nothing in that block.
   */
  static final long HAS_OTHERS = 1;

  /** For each gate, its readers that count nothing and lie in its own block of 64, as a bit set. */
  final long[] neighbours;

  /** The other readers of gate g are the entries from {@code start[g]} to that of g + 1. */
  final int[] start;

  /**
   * An entry is four times the reader plus a signed two-bit number: how a long conjunction's count
   * of false operands changes when the gate becomes true, and zero for other readers.
   */
  final int[] others;

  final Circuit circuit;

  public Readers(Circuit circuit, Meter meter) {
    this.circuit = circuit;
    neighbours = new long[circuit.size()];
    start = new int[circuit.size() + 1];
    for (int root : circuit.roots) {
      neighbours[root >> 1] = HAS_OTHERS;
    }
    count(meter);
    others = new int[start[circuit.size()]];
    listOthers(meter);
  }

  /** Leaves in {@code start} where each gate's entries end. */
  private void count(Meter meter) {
    for (int gate = 0; gate < circuit.size(); gate++) {
      meter.tick(2);
      for (int i = 0; i < circuit.arity(gate); i++) {
        int source = circuit.operand(gate, i) >> 1;
        if (isNeighbour(gate, source)) {
          neighbours[source] |= 1L << gate;
        } else {
          neighbours[source] |= HAS_OTHERS;
          start[source]++;
        }
      }
    }
    for (int gate = 0; gate < circuit.size(); gate++) {
      start[gate + 1] += start[gate];
    }
  }

  private void listOthers(Meter meter) {
    for (int gate = circuit.size() - 1; gate >= 0; gate--) {
      meter.tick();
      for (int i = 0; i < circuit.arity(gate); i++) {
        int operand = circuit.operand(gate, i);
        if (!isNeighbour(gate, operand >> 1)) {
          int change = !circuit.isLongConjunction(gate) ? 0 : (operand & 1) == 0 ? -1 : 1;
          others[--start[operand >> 1]] = gate << 2 | (change & 3);
        }
      }
    }
  }

  private boolean isNeighbour(int reader, int source) {
    return reader >> 6 == source >> 6 && !circuit.isLongConjunction(reader);
  }
}
