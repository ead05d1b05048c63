package org.tritwise.core.internal.rewrite;

import static org.tritwise.core.internal.node.Kind.ADD;
import static org.tritwise.core.internal.node.Kind.CONCAT;
import static org.tritwise.core.internal.node.Kind.ITE;
import static org.tritwise.core.internal.node.Kind.MUL;
import static org.tritwise.core.internal.node.Kind.NOT;
import static org.tritwise.core.internal.node.Kind.SIGN_EXTEND;
import static org.tritwise.core.internal.node.Kind.XOR;
import static org.tritwise.core.internal.rewrite.Patterns.areComplements;
import static org.tritwise.core.internal.rewrite.Patterns.isPadded;
import static org.tritwise.core.internal.rewrite.Patterns.isZero;
import static org.tritwise.core.internal.rewrite.Patterns.partner;
import static org.tritwise.core.internal.rewrite.Patterns.slicesFreely;
import static org.tritwise.core.internal.rewrite.Patterns.withConstant;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.Products;

/** Rules for equality. */
final class EqualityRules {
  private EqualityRules() {}

  static @Nullable Node eq(Rewriter r, Node a, Node b) {
    if (a == b || areComplements(a, b)) {
      return r.by(Rule.EQ_SELF, r.bool(a == b));
    }
    if (a.width() == 1) {
      return r.by(Rule.EQ_ONE_BIT, r.not(r.xor(a, b)));
    }
    if (a.is(NOT) && (b.is(NOT) || b.isConstant())) {
      return r.by(Rule.EQ_NOT, r.eq(a.operand(0), r.not(b)));
    }
    if (withConstant(a, ADD) && b.is(ADD) && a.operand(1) == b.operand(1)) {
      return r.by(Rule.EQ_SAME_OFFSET, r.eq(a.operand(0), b.operand(0)));
    }
    if (ProductIdentity.holds(a, b)) {
      return r.by(Rule.EQ_PRODUCTS, r.bool(true));
    }
    Node result = b.isConstant() ? eqConstant(r, a, b) : eqInOrder(r, a, b);
    if (result == null) {
      result = eqInOrder(r, b, a);
    }
    if (result == null) {
      result = eqParts(r, a, b);
    }
    if (result == null && (Polynomial.isArithmetic(a) || Polynomial.isArithmetic(b))) {
      Node cancelled = Polynomial.difference(r, a, b).equationAfterCancelling();
      return cancelled == null ? null : r.by(Rule.EQ_POLYNOMIAL, cancelled);
    }
    return result;
  }

  private static @Nullable Node eqConstant(Rewriter r, Node a, Node b) {
    BitVector value = b.value();
    if (b.leadingZeros() < a.leadingZeros()) {
      return r.by(Rule.EQ_OUT_OF_RANGE, r.bool(false));
    }
    if (withConstant(a, ADD)) {
      return r.by(Rule.EQ_OFFSET, r.eq(a.operand(0), r.subtract(b, a.operand(1))));
    }
    if (a.is(XOR) && (isZero(b) || a.operand(1).isConstant())) {
      return r.by(Rule.EQ_XOR, r.eq(a.operand(0), r.xor(a.operand(1), b)));
    }
    if (withConstant(a, MUL) && a.operand(1).value().bit(0)) {
      Node quotient = r.constant(Products.divideByOdd(value, a.operand(1).value(), r.meter()));
      return r.by(Rule.EQ_ODD_FACTOR, r.eq(a.operand(0), quotient));
    }
    if (a.is(ADD) && value.isOnes()) { // ~x + y = -1 is how x - y = 0 arrives
      return r.by(Rule.EQ_DIFFERENCE, r.eq(r.not(a.operand(0)), a.operand(1)));
    }
    if (a.is(SIGN_EXTEND)) {
      int width = a.operand(0).width();
      BitVector low = value.extract(width - 1, 0);
      boolean fits = low.signExtend(a.width() - width).equals(value);
      return r.by(Rule.EQ_SIGN_EXTEND, fits ? r.eq(a.operand(0), r.constant(low)) : r.bool(false));
    }
    if (a.is(ITE) && (a.operand(1).isConstant() || a.operand(2).isConstant())) {
      Node then = r.eq(a.operand(1), b);
      return r.by(Rule.EQ_ITE_CONSTANT, r.ite(a.operand(0), then, r.eq(a.operand(2), b)));
    }
    return null;
  }

  private static @Nullable Node eqInOrder(Rewriter r, Node a, Node b) {
    Node rest = partner(a, XOR, b);
    if (rest != null) {
      return r.by(Rule.EQ_XOR_OPERAND, r.isZero(rest));
    }
    if (a.is(ITE) && (a.operand(1) == b || a.operand(2) == b)) {
      Node then = r.eq(a.operand(1), b);
      return r.by(Rule.EQ_ITE_BRANCH, r.ite(a.operand(0), then, r.eq(a.operand(2), b)));
    }
    return null;
  }

  private static @Nullable Node eqParts(Rewriter r, Node a, Node b) {
    if (a.is(SIGN_EXTEND) && b.is(SIGN_EXTEND) && a.operand(0).width() == b.operand(0).width()) {
      return r.by(Rule.EQ_SIGN_EXTENDS, r.eq(a.operand(0), b.operand(0)));
    }
    Node whole = isPadded(b) ? b : a;
    if ((a.is(CONCAT) && b.is(CONCAT)) || (isPadded(whole) && slicesFreely(a) && slicesFreely(b))) {
      int at = whole.operand(1).width();
      Node high = r.eq(r.above(a, at), r.above(b, at));
      return r.by(Rule.EQ_SPLIT, r.and(high, r.eq(r.below(a, at), r.below(b, at))));
    }
    return null;
  }
}
