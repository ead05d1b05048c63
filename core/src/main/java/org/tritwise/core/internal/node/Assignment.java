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

  /** The value of a binary operator. */
  public static BitVector apply(Kind kind, BitVector a, BitVector b) {
    return switch (kind) {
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
      default -> throw new IllegalArgumentException(kind + " is not binary");
    };
  }

  private BitVector evaluate(Node node) {
    return switch (node.kind()) {
      case CONSTANT -> node.value();
      case VARIABLE -> BitVector.zero(node.width());
      case NOT -> operand(node, 0).not();
      case EXTRACT -> operand(node, 0).extract(node.high(), node.low());
      case SIGN_EXTEND -> operand(node, 0).signExtend(node.width() - node.operand(0).width());
      case ITE -> operand(node, operand(node, 0).isZero() ? 2 : 1);
      default -> apply(node.kind(), operand(node, 0), operand(node, 1));
    };
  }

  private BitVector operand(Node node, int position) {
    return Objects.requireNonNull(values.get(node.operand(position)));
  }
}
