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

  public final Kind[] kinds;
  public final int[] widths;

  /** Whether a gate or one of its operands has more than 64 bits. */
  public final boolean[] wide;

  /** The operands of gate g are the literals from {@code operandStart[g]} to that of g + 1. */
  public final int[] operandStart;

  public final int[] operands;

  /** The literals that must be true. */
  public final int[] roots;

  public final int maxWidth;

  Circuit(Node[] nodes, int[] operandStart, int[] operands, int[] roots, Meter meter) {
    this.nodes = nodes;
    this.operandStart = operandStart;
    this.operands = operands;
    this.roots = roots;
    kinds = new Kind[nodes.length];
    widths = new int[nodes.length];
    wide = new boolean[nodes.length];
    int widest = 1;
    for (int gate = 0; gate < nodes.length; gate++) {
      meter.tick();
      Node node = nodes[gate];
      kinds[gate] = node.kind();
      widths[gate] = node.width();
      wide[gate] = node.width() > 64 || (node.arity() > 0 && node.operand(0).width() > 64);
      widest = Math.max(widest, node.width());
    }
    maxWidth = widest;
  }

  public int size() {
    return nodes.length;
  }

  public int arity(int gate) {
    return operandStart[gate + 1] - operandStart[gate];
  }

  public int operand(int gate, int position) {
    return operands[operandStart[gate] + position];
  }

  /** About how many narrow updates take as long as evaluating this gate. */
  public long cost(int gate) {
    int width = arity(gate) == 0 ? widths[gate] : widths[operand(gate, 0) >> 1];
    long words = Math.max(width, widths[gate]) >> 6;
    Kind kind = kinds[gate];
    boolean quadratic = kind == Kind.MUL || kind == Kind.UDIV || kind == Kind.UREM;
    return 2 + (quadratic ? words * words : words) / 4;
  }

  /** Whether the gate is a one-bit and, which can have any number of operands. */
  public boolean isConjunction(int gate) {
    return kinds[gate] == Kind.AND && widths[gate] == 1;
  }
}
