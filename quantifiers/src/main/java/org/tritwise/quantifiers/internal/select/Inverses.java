package org.tritwise.quantifiers.internal.select;

import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.formula.Linear;

/**
 * Terms for the x that makes an operation on x and s equal t. Where that leaves x open, the
 * witness's x decides, so the term has the witness's value if t has the operation's.
 */
final class Inverses {
  private Inverses() {}

  /** Whether the inverse is the only solution, and always one: Table 2 of the paper. */
  static boolean isExact(Node node) {
    return switch (node.kind()) {
      case NOT, ADD, XOR -> true;
      case MUL -> node.operand(1).isConstant() && Linear.isInvertible(node.operand(1).value());
      default -> false;
    };
  }

  /** The values of x and s are those in the witness; s is ignored unless there are two operands. */
  static Node of(Rewriter r, Path.Step step, Node s, Node t, BitVector xValue, BitVector sValue) {
    Node node = step.node();
    Node x = r.constant(xValue);
    int width = x.width();
    Node ones = r.constant(-1, width);
    return switch (node.kind()) {
      case NOT -> r.not(t);
      case ADD -> r.subtract(t, s);
      case XOR -> r.xor(t, s);
      case ITE -> t;
      case SIGN_EXTEND -> r.below(t, width);
      case CONCAT -> step.position() == 0 ? r.above(t, s.width()) : r.below(t, width);
      case EXTRACT -> withBits(r, x, node.low(), t);
      case AND -> r.or(t, r.and(x, r.not(s)));
      case MUL -> factor(r, x, sValue, t);
      case UDIV -> r.add(r.multiply(t, s), r.constant(xValue.remainder(sValue)));
      case UREM -> r.add(t, r.multiply(s, r.constant(xValue.divide(sValue))));
      case SHL -> r.or(r.binary(Kind.LSHR, t, s), r.and(x, r.not(r.binary(Kind.LSHR, ones, s))));
      case LSHR, ASHR ->
          r.or(r.binary(Kind.SHL, t, s), r.and(x, r.not(r.binary(Kind.SHL, ones, s))));
      case EQ, ULT, SLT, CONSTANT, VARIABLE -> throw new AssertionError(node.kind());
    };
  }

  private static Node factor(Rewriter r, Node x, BitVector s, Node t) {
    if (s.isZero()) {
      return x;
    }
    int zeros = s.trailingZeros();
    BitVector odd = s.extract(s.width() - 1, zeros);
    return Linear.isInvertible(odd)
        ? withBits(r, x, 0, r.multiply(r.above(t, zeros), r.constant(Linear.inverse(odd))))
        : x;
  }

  private static Node withBits(Rewriter r, Node whole, int low, Node bits) {
    Node lower = low == 0 ? bits : r.concat(bits, r.below(whole, low));
    return lower.width() == whole.width() ? lower : r.concat(r.above(whole, lower.width()), lower);
  }
}
