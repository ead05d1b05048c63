package org.tritwise.core.internal.rewrite;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Tests on the shape of nodes that several groups of rules share. */
final class Patterns {
  private Patterns() {}

  static boolean isZero(Node node) {
    return node.isConstant() && node.leadingZeros() == node.width();
  }

  static boolean isOne(Node node) {
    return node.isConstant() && node.leadingZeros() == node.width() - 1;
  }

  static boolean isOnes(Node node) {
    return node.isConstant() && node.value().isOnes();
  }

  /** The k of a constant 2^k, or else -1. */
  static int exponentOfTwo(Node node) {
    return node.isConstant() && node.value().bitLength() == node.value().trailingZeros() + 1
        ? node.value().trailingZeros()
        : -1;
  }

  static boolean areComplements(Node a, Node b) {
    return (a.is(Kind.NOT) && a.operand(0) == b) || (b.is(Kind.NOT) && b.operand(0) == a);
  }

  static Node withoutNot(Node node) {
    return node.is(Kind.NOT) ? node.operand(0) : node;
  }

  /** Whether the node is a binary operation of the kind whose second operand is a constant. */
  static boolean withConstant(Node node, Kind kind) {
    return node.is(kind) && node.operand(1).isConstant();
  }

  /** Whether the node is a concatenation with a constant at one end. */
  static boolean isPadded(Node node) {
    return node.is(Kind.CONCAT) && (node.operand(0).isConstant() || node.operand(1).isConstant());
  }

  /** Whether slicing the node reaches its parts, and so makes nothing larger. */
  static boolean slicesFreely(Node node) {
    return node.isConstant() || withoutNot(node).is(Kind.CONCAT);
  }

  /** If {@code operand} is one of the two operands of a node of the kind, the other one. */
  static @Nullable Node partner(Node node, Kind kind, Node operand) {
    if (!node.is(kind)) {
      return null;
    }
    return node.operand(0) == operand
        ? node.operand(1)
        : node.operand(1) == operand ? node.operand(0) : null;
  }
}
