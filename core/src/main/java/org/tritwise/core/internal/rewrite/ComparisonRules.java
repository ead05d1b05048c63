package org.tritwise.core.internal.rewrite;

import static org.tritwise.core.internal.node.Kind.ADD;
import static org.tritwise.core.internal.node.Kind.CONCAT;
import static org.tritwise.core.internal.node.Kind.NOT;
import static org.tritwise.core.internal.node.Kind.SIGN_EXTEND;
import static org.tritwise.core.internal.node.Kind.SLT;
import static org.tritwise.core.internal.node.Kind.ULT;
import static org.tritwise.core.internal.node.Kind.UREM;
import static org.tritwise.core.internal.rewrite.Patterns.isOne;
import static org.tritwise.core.internal.rewrite.Patterns.isOnes;
import static org.tritwise.core.internal.rewrite.Patterns.isZero;
import static org.tritwise.core.internal.rewrite.Patterns.partner;
import static org.tritwise.core.internal.rewrite.Patterns.slicesFreely;
import static org.tritwise.core.internal.rewrite.Patterns.withoutNot;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Rules for unsigned and signed less-than. */
final class ComparisonRules {
  private ComparisonRules() {}

  static @Nullable Node ult(Rewriter r, Node a, Node b) {
    if (a == b || isZero(b) || isOnes(a)) {
      return r.by(Rule.ULT_NEVER, r.bool(false));
    }
    if (a.width() == 1) {
      return r.by(Rule.ULT_ONE_BIT, r.and(r.not(a), b));
    }
    if (b.isConstant() && b.leadingZeros() < a.leadingZeros()) {
      return r.by(Rule.ULT_BELOW_CONSTANT, r.bool(true));
    }
    if (a.isConstant() && a.leadingZeros() < b.leadingZeros()) {
      return r.by(Rule.ULT_ABOVE_CONSTANT, r.bool(false));
    }
    if (isOne(b)) {
      return r.by(Rule.ULT_ONE, r.isZero(a));
    }
    if (isZero(a) || isOnes(b)) {
      return r.by(Rule.ULT_EXTREME, r.not(r.eq(a, b)));
    }
    if (a.is(UREM) && a.operand(1) == b) {
      return r.by(Rule.ULT_REMAINDER, r.not(r.isZero(b)));
    }
    if (b.is(UREM) && b.operand(0) == a) {
      return r.by(Rule.ULT_DIVIDEND, r.bool(false));
    }
    Node addend = partner(a, ADD, b);
    if (addend != null) { // b + y < b exactly when the sum overflows
      return r.by(Rule.ULT_OVERFLOW, r.ult(r.not(addend), b));
    }
    if (b.is(ADD)
        && isOne(b.operand(1))
        && !a.isConstant()) { // a < y + 1 is a ≤ y, unless it wraps
      Node y = b.operand(0);
      return r.by(Rule.ULT_SUCCESSOR, r.and(r.not(r.isOnes(y)), r.not(r.ult(y, a))));
    }
    if (a.is(ADD)
        && isOnes(a.operand(1))
        && !b.isConstant()) { // y - 1 < b is y ≤ b, unless it wraps
      Node y = a.operand(0);
      return r.by(Rule.ULT_PREDECESSOR, r.and(r.not(r.isZero(y)), r.not(r.ult(b, y))));
    }
    Node result = complemented(r, ULT, a, b);
    return result != null ? result : ultParts(r, a, b);
  }

  private static @Nullable Node ultParts(Rewriter r, Node a, Node b) {
    if (!slicesFreely(a) || !slicesFreely(b)) {
      return null;
    }
    int shared = Math.min(paddingZeros(a), paddingZeros(b));
    if (shared > 0) {
      int kept = a.width() - shared;
      return r.by(Rule.ULT_NARROW, r.ult(r.below(a, kept), r.below(b, kept)));
    }
    if (a.is(CONCAT) && b.is(CONCAT)) {
      for (int i = 0; i < 2; i++) {
        if (a.operand(i) == b.operand(i)) {
          return r.by(Rule.ULT_SHARED_PART, r.ult(a.operand(1 - i), b.operand(1 - i)));
        }
      }
    }
    return null;
  }

  /** The rules for a conjunction of two relations between the same operands. */
  static @Nullable Node both(Rewriter r, Node first, Node second) {
    Node less = withoutNot(first);
    Node other = withoutNot(second);
    if (!less.is(ULT) && !less.is(SLT)) {
      return null;
    }
    Node a = less.operand(0);
    Node b = less.operand(1);
    boolean isEquation = partner(other, Kind.EQ, a) == b;
    boolean isConverse = other.is(less.kind()) && other.operand(0) == b && other.operand(1) == a;
    if (less == first && (isEquation || isConverse)) {
      return r.by(Rule.AND_LESS_DECIDES, other == second ? r.bool(false) : first);
    }
    return isEquation && other != second // a ≥ b and a ≠ b
        ? r.by(Rule.AND_NEITHER_LESS_NOR_EQUAL, r.binary(less.kind(), b, a))
        : null;
  }

  /** The leading zeros that can be sliced off without cutting into an operation. */
  private static int paddingZeros(Node node) {
    Node top = node.is(CONCAT) ? node.operand(0) : node;
    return top.isConstant() ? top.leadingZeros() : 0;
  }

  static @Nullable Node slt(Rewriter r, Node a, Node b) {
    int width = a.width();
    if (a == b
        || (b.isConstant() && b.value().equals(BitVector.signedMinimum(width)))
        || (a.isConstant() && a.value().not().equals(BitVector.signedMinimum(width)))) {
      return r.by(Rule.SLT_NEVER, r.bool(false));
    }
    if (width == 1) {
      return r.by(Rule.SLT_ONE_BIT, r.and(a, r.not(b)));
    }
    if (a.leadingZeros() > 0 && b.leadingZeros() > 0) {
      return r.by(Rule.SLT_NOT_NEGATIVE, r.ult(a, b));
    }
    if ((a.isConstant() && b.leadingZeros() > 0) || (b.isConstant() && a.leadingZeros() > 0)) {
      return r.by(Rule.SLT_NEGATIVE_CONSTANT, r.bool(a.isConstant()));
    }
    int needed = Math.max(signedBits(a), signedBits(b));
    if (needed < width) {
      return r.by(Rule.SLT_NARROW, r.slt(r.below(a, needed), r.below(b, needed)));
    }
    return complemented(r, SLT, a, b);
  }

  /** A width from which the node is a sign extension. */
  private static int signedBits(Node node) {
    if (node.isConstant()) {
      return (node.leadingZeros() > 0 ? node.value() : node.value().not()).bitLength() + 1;
    }
    return node.is(SIGN_EXTEND) ? node.operand(0).width() : node.width();
  }

  /** Complementing both sides reverses either order. */
  private static @Nullable Node complemented(Rewriter r, Kind kind, Node a, Node b) {
    return (a.is(NOT) || a.isConstant()) && (b.is(NOT) || b.isConstant())
        ? r.by(Rule.LESS_COMPLEMENTS, r.binary(kind, r.not(b), r.not(a)))
        : null;
  }
}
