package org.tritwise.bitblast.internal;

import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;

/** About how many gates bit-blasting builds, known without building them. */
public final class CircuitSize {
  private CircuitSize() {}

  public static long of(Formula formula) {
    return from(0, formula);
  }

  /** Counts only the nodes from that id on. */
  public static long from(int firstId, Formula formula) {
    long gates = 0;
    for (Node node : formula.nodes()) {
      formula.table().tick();
      gates += node.id() >= firstId ? of(node) : 0;
    }
    return gates;
  }

  public static long of(Node node) {
    long width = node.arity() == 0 ? 0 : Math.max(node.width(), node.operand(0).width());
    return switch (node.kind()) {
      case MUL, UDIV, UREM -> width * Math.min(width, 32);
      case SHL, LSHR, ASHR, ADD -> 4 * width;
      case AND, XOR, EQ, ULT, SLT, ITE -> width;
      case CONSTANT, VARIABLE, NOT, CONCAT, EXTRACT, SIGN_EXTEND -> 1;
    };
  }
}
