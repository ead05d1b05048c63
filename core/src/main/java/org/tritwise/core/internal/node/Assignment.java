package org.tritwise.core.internal.node;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.tritwise.core.BitVector;

/**
 * Values of variables, and through them of all nodes. A variable is zero unless it was set, and
 * must not be set after a node above it was evaluated.
 */
public final class Assignment {
  private final Map<Node, BitVector> values = new HashMap<>();

  public void set(Node variable, BitVector value) {
    values.put(variable, value);
  }

  public BitVector valueOf(Node root) {
    ArrayDeque<Node> pending = new ArrayDeque<>(4);
    pending.push(root);
    while (!pending.isEmpty()) {
      Node node = pending.peek();
      if (values.containsKey(node)) {
        pending.pop();
        continue;
      }
      int before = pending.size();
      for (int i = 0; i < node.arity(); i++) {
        if (!values.containsKey(node.operand(i))) {
          pending.push(node.operand(i));
        }
      }
      if (pending.size() == before) {
        values.put(pending.pop(), evaluate(node));
      }
    }
    return Objects.requireNonNull(values.get(root));
  }

  /** The value of an operation on constants. */
  public static BitVector fold(Node node) {
    int last = node.arity() - 1;
    return apply(
        node,
        node.operand(0).value(),
        node.operand(Math.min(1, last)).value(),
        node.operand(last).value());
  }

  private BitVector evaluate(Node node) {
    if (node.arity() == 0) {
      return node.isConstant() ? node.value() : BitVector.zero(node.width());
    }
    int last = node.arity() - 1;
    return apply(node, operand(node, 0), operand(node, Math.min(1, last)), operand(node, last));
  }

  private static BitVector apply(Node node, BitVector a, BitVector b, BitVector c) {
    return switch (node.kind()) {
      case NOT -> a.not();
      case AND -> a.and(b);
      case XOR -> a.xor(b);
      case ADD -> a.add(b);
      case MUL -> a.multiply(b);
      case UDIV -> a.divide(b);
      case UREM -> a.remainder(b);
      case SHL -> a.shiftLeft(b.shiftDistance());
      case LSHR -> a.shiftRight(b.shiftDistance());
      case ASHR -> a.shiftRightSigned(b.shiftDistance());
      case EQ -> BitVector.of(a.equals(b) ? 1 : 0, 1);
      case ULT -> BitVector.of(a.compareUnsigned(b) < 0 ? 1 : 0, 1);
      case SLT -> BitVector.of(a.compareSigned(b) < 0 ? 1 : 0, 1);
      case CONCAT -> a.concat(b);
      case EXTRACT -> a.extract(node.high(), node.low());
      case SIGN_EXTEND -> a.signExtend(node.width() - a.width());
      case ITE -> a.isZero() ? c : b;
      case CONSTANT, VARIABLE -> throw new AssertionError(node.kind());
    };
  }

  private BitVector operand(Node node, int position) {
    return Objects.requireNonNull(values.get(node.operand(position)));
  }
}
