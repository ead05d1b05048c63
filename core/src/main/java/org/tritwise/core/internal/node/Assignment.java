package org.tritwise.core.internal.node;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;

/**
 * Values of variables, and through them of all nodes. A variable is zero unless it was set, and
 * must not be set after a node above it was evaluated.
 */
public final class Assignment {
  private final Map<Node, BitVector> values = new HashMap<>();

  private @Nullable Assignment fallback;

  /** Gives the variables that are not set the values they have there. */
  public void fallBackOn(Assignment other) {
    fallback = other;
  }

  /** Tries the last roots first, which are the newest and so the likeliest to be false. */
  public boolean satisfies(List<Node> roots, LongConsumer work) {
    for (int i = roots.size() - 1; i >= 0; i--) {
      if (valueOf(roots.get(i), work).isZero()) {
        return false;
      }
    }
    return true;
  }

  public void set(Node variable, BitVector value) {
    values.put(variable, value);
  }

  /** For a node that costs little: a variable, or one whose operands were evaluated. */
  public BitVector valueOf(Node root) {
    return valueOf(root, null);
  }

  /** Reports the work as it goes, so that a budget can end it. */
  public BitVector valueOf(Node root, @Nullable LongConsumer work) {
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
        if (work != null) {
          work.accept(8 + (node.width() >> 3));
        }
        values.put(pending.pop(), evaluate(node, work));
      }
    }
    return Objects.requireNonNull(values.get(root));
  }

  /** The value of an operation on constants. */
  public static BitVector fold(Node node, LongConsumer work) {
    int last = node.arity() - 1;
    return apply(
        node,
        node.operand(0).value(),
        node.operand(Math.min(1, last)).value(),
        node.operand(last).value(),
        work);
  }

  private BitVector evaluate(Node node, @Nullable LongConsumer work) {
    if (node.arity() == 0) {
      return node.isConstant()
          ? node.value()
          : fallback != null ? fallback.valueOf(node) : BitVector.zero(node.width());
    }
    int last = node.arity() - 1;
    return apply(
        node, operand(node, 0), operand(node, Math.min(1, last)), operand(node, last), work);
  }

  private static BitVector apply(
      Node node, BitVector a, BitVector b, BitVector c, @Nullable LongConsumer work) {
    return switch (node.kind()) {
      case NOT -> a.not();
      case AND -> a.and(b);
      case XOR -> a.xor(b);
      case ADD -> a.add(b);
      case MUL -> Products.multiply(a, b, work);
      case UDIV -> Products.divide(a, b, work);
      case UREM -> Products.remainder(a, b, work);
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
