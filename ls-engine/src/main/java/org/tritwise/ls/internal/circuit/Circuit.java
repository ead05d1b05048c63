package org.tritwise.ls.internal.circuit;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/**
 * A formula compiled to flat arrays, which searches on any number of threads read and never write.
 *
 * <p>Gates are numbered in topological order. A <em>literal</em> is {@code 2 * gate}, or that plus
 * one for the gate's complement, so bitwise negation is no gate: or and subtraction cost one gate,
 * as and and addition do. Nested one-bit conjunctions are one gate with many operands.
 */
public final class Circuit {
  /** The node of each gate. */
  public final Node[] nodes;

  /**
   * All that a move usually asks of a gate, side by side so that it costs one cache miss. Four ints
   * a gate: a {@link Header}, two operand literals, and a third operand, a shift distance, or for a
   * leaf the last gate of its cone.
   */
  public final int[] code;

  /** The literals that must be true. */
  public final int[] roots;

  public final int maxWidth;

  private final int[] widths;

  /** The operands of gate g are the literals from {@code operandStart[g]} to that of g + 1. */
  private final int[] operandStart;

  private final int[] operands;

  Circuit(Node[] nodes, int[] operandStart, int[] operands, int[] roots, Meter meter) {
    this.nodes = nodes;
    this.operandStart = operandStart;
    this.operands = operands;
    this.roots = roots;
    code = new int[4 * nodes.length];
    widths = new int[nodes.length];
    int widest = 1;
    for (int gate = 0; gate < nodes.length; gate++) {
      meter.tick(2);
      encode(gate);
      widest = Math.max(widest, widths[gate]);
    }
    maxWidth = widest;
    for (int root : roots) {
      code[4 * (root >> 1)] |= (root & 1) == 0 ? Header.IS_ROOT : Header.IS_NEGATED_ROOT;
    }
    boundCones(meter);
  }

  public int size() {
    return nodes.length;
  }

  public Kind kind(int gate) {
    return Header.kind(code[4 * gate]);
  }

  public int width(int gate) {
    int width = Header.cappedWidth(code[4 * gate]);
    return width <= 64 ? width : widths[gate];
  }

  /** Whether a gate or one of its operands has more than 64 bits. */
  public boolean isWide(int gate) {
    return Header.opcode(code[4 * gate]) == Header.WIDE;
  }

  /** Whether the gate is a one-bit and, which can have any number of operands. */
  public boolean isConjunction(int gate) {
    return Header.isConjunction(code[4 * gate]);
  }

  /** Whether the gate is a conjunction long enough to count its false operands. */
  public boolean isLongConjunction(int gate) {
    return Header.opcode(code[4 * gate]) == Header.LONG_CONJUNCTION;
  }

  public int arity(int gate) {
    int arity = Header.cappedArity(code[4 * gate]);
    return arity <= 3 ? arity : operandStart[gate + 1] - operandStart[gate];
  }

  public int operand(int gate, int position) {
    return position < 3 ? code[4 * gate + 1 + position] : operands[operandStart[gate] + position];
  }

  /** The lowest bit that an extract takes. */
  public int low(int extract) {
    return code[4 * extract + 3];
  }

  /** The last gate that depends on a leaf. */
  public int lastOfCone(int leaf) {
    return code[4 * leaf + 3];
  }

  /** About how many narrow updates take as long as evaluating this gate. */
  public long cost(int gate) {
    int width = arity(gate) == 0 ? widths[gate] : widths[operand(gate, 0) >> 1];
    long words = Math.max(width, widths[gate]) >> 6;
    Kind kind = kind(gate);
    boolean quadratic = kind == Kind.MUL || kind == Kind.UDIV || kind == Kind.UREM;
    return 2 + (quadratic ? words * words : words) / 4;
  }

  private void encode(int gate) {
    Node node = nodes[gate];
    int at = 4 * gate;
    int arity = operandStart[gate + 1] - operandStart[gate];
    widths[gate] = node.width();
    code[at] = Header.of(node, arity);
    for (int i = 0; i < Math.min(arity, 3); i++) {
      code[at + 1 + i] = operands[operandStart[gate] + i];
    }
    switch (node.kind()) {
      case CONCAT -> code[at + 3] = node.operand(1).width();
      case EXTRACT -> code[at + 3] = node.low();
      case SIGN_EXTEND, SLT, ASHR -> code[at + 3] = 64 - node.operand(0).width();
      default -> {}
    }
  }

  private void boundCones(Meter meter) {
    int[] last = new int[size()];
    for (int gate = last.length - 1; gate >= 0; gate--) {
      meter.tick();
      last[gate] = Math.max(last[gate], gate);
      if (arity(gate) == 0) {
        code[4 * gate + 3] = last[gate];
      }
      for (int i = operandStart[gate]; i < operandStart[gate + 1]; i++) {
        int source = operands[i] >> 1;
        last[source] = Math.max(last[source], last[gate]);
      }
    }
  }
}
