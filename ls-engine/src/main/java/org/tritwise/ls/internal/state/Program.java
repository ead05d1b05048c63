package org.tritwise.ls.internal.state;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.circuit.Circuit;

/** A circuit packed for evaluation: an instruction for each gate, and who reads its result. */
public final class Program {
  static final int LEAF = 0;
  static final int LONG_CONJUNCTION = 1;
  static final int AND = 2;
  static final int XOR = 3;
  static final int ADD = 4;
  static final int MUL = 5;
  static final int UDIV = 6;
  static final int UREM = 7;
  static final int SHL = 8;
  static final int LSHR = 9;
  static final int ASHR = 10;
  static final int EQ = 11;
  static final int ULT = 12;
  static final int SLT = 13;
  static final int CONCAT = 14;
  static final int EXTRACT = 15;
  static final int SIGN_EXTEND = 16;
  static final int ITE = 17;
  static final int WIDE = 18;
  static final int AND_OF_THREE = 19;

  static final int OPCODE_MASK = 31;
  static final int IS_ROOT = 1 << 5;
  static final int IS_NEGATED_ROOT = 1 << 6;

  /** Marks a gate that is a root, or has readers other than its {@link #neighbours}. */
  static final int HAS_MORE_READERS = 1 << 7;

  /** Where a header keeps 64 less the width, by which all ones shifts to the width's mask. */
  static final int PADDING_SHIFT = 8;

  /**
   * Four ints a gate: a header, two operand literals, and a third operand, a shift distance, or for
   * a leaf the last gate of its cone.
   */
  final int[] code;

  /**
   * The other readers of gate g are the entries from {@code readerStart[g]} to that of g + 1. An
   * entry is four times the reader plus a signed two-bit number: how a conjunction's count of false
   * operands changes when g becomes true, and zero for other readers.
   */
  final int[] readerStart;

  final int[] readers;

  /** For each gate, its readers that count nothing and lie in its own block of 64, as a bit set. */
  final long[] neighbours;

  final Circuit circuit;

  public Program(Circuit circuit, Meter meter) {
    this.circuit = circuit;
    code = new int[4 * circuit.size()];
    readerStart = new int[circuit.size() + 1];
    readers = new int[circuit.operands.length];
    neighbours = new long[circuit.size()];
    for (int gate = 0; gate < circuit.size(); gate++) {
      meter.tick();
      encode(gate);
    }
    for (int root : circuit.roots) {
      code[4 * (root >> 1)] |= HAS_MORE_READERS | ((root & 1) == 0 ? IS_ROOT : IS_NEGATED_ROOT);
    }
    linkReaders(meter);
    boundCones(meter);
  }

  private void boundCones(Meter meter) {
    int[] last = new int[circuit.size()];
    for (int gate = last.length - 1; gate >= 0; gate--) {
      meter.tick();
      last[gate] = Math.max(last[gate], gate);
      if (circuit.arity(gate) == 0) {
        code[4 * gate + 3] = last[gate];
      }
      for (int i = 0; i < circuit.arity(gate); i++) {
        int source = circuit.operand(gate, i) >> 1;
        last[source] = Math.max(last[source], last[gate]);
      }
    }
  }

  private void encode(int gate) {
    int at = 4 * gate;
    code[at] = opcode(gate) | (-circuit.widths[gate] & 63) << PADDING_SHIFT;
    for (int i = 0; i < Math.min(circuit.arity(gate), 3); i++) {
      code[at + 1 + i] = circuit.operand(gate, i);
    }
    Kind kind = circuit.kinds[gate];
    if (kind == Kind.CONCAT) {
      code[at + 3] = circuit.widths[code[at + 2] >> 1];
    } else if (kind == Kind.EXTRACT) {
      code[at + 3] = circuit.nodes[gate].low();
    } else if (kind == Kind.SIGN_EXTEND || kind == Kind.SLT || kind == Kind.ASHR) {
      code[at + 3] = 64 - circuit.widths[code[at + 1] >> 1];
    }
  }

  private int opcode(int gate) {
    if (circuit.wide[gate]) {
      return WIDE;
    }
    return switch (circuit.kinds[gate]) {
      case CONSTANT, VARIABLE -> LEAF;
      case AND ->
          counts(circuit, gate) ? LONG_CONJUNCTION : circuit.arity(gate) == 3 ? AND_OF_THREE : AND;
      case XOR -> XOR;
      case ADD -> ADD;
      case MUL -> MUL;
      case UDIV -> UDIV;
      case UREM -> UREM;
      case SHL -> SHL;
      case LSHR -> LSHR;
      case ASHR -> ASHR;
      case EQ -> EQ;
      case ULT -> ULT;
      case SLT -> SLT;
      case CONCAT -> CONCAT;
      case EXTRACT -> EXTRACT;
      case SIGN_EXTEND -> SIGN_EXTEND;
      case ITE -> ITE;
      case NOT -> throw new AssertionError("negation is no gate");
    };
  }

  private void linkReaders(Meter meter) {
    for (int gate = 0; gate < circuit.size(); gate++) {
      meter.tick();
      for (int i = 0; i < circuit.arity(gate); i++) {
        int source = circuit.operand(gate, i) >> 1;
        if (isNeighbour(gate, source)) {
          neighbours[source] |= 1L << gate;
        } else {
          readerStart[source]++;
          code[4 * source] |= HAS_MORE_READERS;
        }
      }
    }
    for (int gate = 0; gate < circuit.size(); gate++) {
      meter.tick();
      readerStart[gate + 1] += readerStart[gate];
    }
    for (int gate = circuit.size() - 1; gate >= 0; gate--) {
      meter.tick();
      for (int i = 0; i < circuit.arity(gate); i++) {
        int operand = circuit.operand(gate, i);
        if (!isNeighbour(gate, operand >> 1)) {
          int change = !counts(circuit, gate) ? 0 : (operand & 1) == 0 ? -1 : 1;
          readers[--readerStart[operand >> 1]] = gate << 2 | (change & 3);
        }
      }
    }
  }

  private boolean isNeighbour(int reader, int source) {
    return reader >> 6 == source >> 6 && !counts(circuit, reader);
  }

  /** Whether the gate is a conjunction long enough to count its false operands. */
  static boolean counts(Circuit circuit, int gate) {
    return circuit.arity(gate) > 3;
  }
}
