package org.tritwise.core.internal.rewrite;

import static org.tritwise.core.internal.node.Kind.ADD;
import static org.tritwise.core.internal.node.Kind.CONCAT;
import static org.tritwise.core.internal.node.Kind.MUL;
import static org.tritwise.core.internal.node.Kind.NOT;
import static org.tritwise.core.internal.node.Kind.UDIV;
import static org.tritwise.core.internal.node.Kind.UREM;
import static org.tritwise.core.internal.rewrite.Patterns.areComplements;
import static org.tritwise.core.internal.rewrite.Patterns.exponentOfTwo;
import static org.tritwise.core.internal.rewrite.Patterns.isOne;
import static org.tritwise.core.internal.rewrite.Patterns.isOnes;
import static org.tritwise.core.internal.rewrite.Patterns.isZero;
import static org.tritwise.core.internal.rewrite.Patterns.partner;
import static org.tritwise.core.internal.rewrite.Patterns.slicesFreely;
import static org.tritwise.core.internal.rewrite.Patterns.withConstant;
import static org.tritwise.core.internal.rewrite.Patterns.withoutNot;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.util.LargeIntegers;

/** Rules for sums, products, quotients and remainders. A difference a - b is ~(~a + b). */
final class ArithmeticRules {
  private ArithmeticRules() {}

  static @Nullable Node add(Rewriter r, Node a, Node b) {
    if (a.width() == 1) {
      return r.by(Rule.ADD_ONE_BIT, r.xor(a, b));
    }
    if (isZero(b)) {
      return r.by(Rule.ADD_ZERO, a);
    }
    if (a == b) {
      return r.by(Rule.ADD_SELF, ShiftRules.left(r, a, 1));
    }
    if (areComplements(a, b)) {
      return r.by(Rule.ADD_COMPLEMENT, r.constant(-1, a.width()));
    }
    if (b.isConstant() && withConstant(a, ADD)) {
      return r.by(Rule.ADD_CONSTANTS, r.add(a.operand(0), r.add(a.operand(1), b)));
    }
    if (isOne(b) && a.is(ADD) && (a.operand(0).is(NOT) || a.operand(1).is(NOT))) {
      // x + ~y + 1 = x - y, with one adder
      return r.by(Rule.ADD_NEGATION, r.not(r.add(r.not(a.operand(0)), r.not(a.operand(1)))));
    }
    Node result = addInOrder(r, a, b);
    return result != null ? result : addInOrder(r, b, a);
  }

  private static @Nullable Node addInOrder(Rewriter r, Node a, Node b) {
    if (withConstant(a, ADD) && !b.isConstant()) { // constants move outwards, where they meet
      return r.by(Rule.ADD_LIFT_CONSTANT, r.add(r.add(a.operand(0), b), a.operand(1)));
    }
    Node rest = a.is(NOT) ? partner(a.operand(0), ADD, b) : null;
    if (rest != null) { // ~(b + y) + b = ~y
      return r.by(Rule.ADD_CANCEL, r.not(rest));
    }
    rest = b.isConstant() || !a.is(ADD) ? null : partner(a, ADD, r.not(b));
    if (rest != null) { // (~b + y) + b = y - 1
      return r.by(Rule.ADD_CANCEL_COMPLEMENT, r.add(rest, r.constant(-1, a.width())));
    }
    if (a.is(CONCAT) && isZero(a.operand(1)) && b.leadingZeros() >= a.operand(0).width()) {
      return r.by(Rule.ADD_DISJOINT, r.concat(a.operand(0), r.below(b, a.operand(1).width())));
    }
    return null;
  }

  static @Nullable Node multiply(Rewriter r, Node a, Node b) {
    int width = a.width();
    if (width == 1) {
      return r.by(Rule.MUL_ONE_BIT, r.and(a, b));
    }
    if (isZero(b)) {
      return r.by(Rule.MUL_ZERO, b);
    }
    if (isOnes(b)) {
      return r.by(Rule.MUL_MINUS_ONE, r.negate(a));
    }
    if (exponentOfTwo(b) >= 0) {
      return r.by(Rule.MUL_POWER_OF_TWO, ShiftRules.left(r, a, exponentOfTwo(b)));
    }
    if (b.isConstant() && withConstant(a, MUL)) {
      return r.by(Rule.MUL_CONSTANTS, r.multiply(a.operand(0), r.multiply(a.operand(1), b)));
    }
    if (b.isConstant() && withConstant(a, ADD)) {
      Node scaled = r.multiply(a.operand(0), b);
      return r.by(Rule.MUL_OFFSET, r.add(scaled, r.multiply(a.operand(1), b)));
    }
    if (b.isConstant() && a.is(NOT)) { // ~x·c = x·-c - c
      Node negated = r.constant(b.value().negate());
      return r.by(Rule.MUL_NOT, r.add(r.multiply(withoutNot(a), negated), negated));
    }
    Node negation = isNegation(a) ? a : b;
    if (isNegation(negation)) { // x·-y = -(x·y), so that both share one multiplier
      Node product = r.multiply(negation == a ? b : a, withoutNot(negation.operand(0)));
      return r.by(Rule.MUL_NEGATION, r.negate(product));
    }
    return null;
  }

  private static boolean isNegation(Node node) {
    return node.is(ADD) && node.operand(0).is(NOT) && isOne(node.operand(1));
  }

  static @Nullable Node divide(Rewriter r, Node a, Node b) {
    int width = a.width();
    Node ones = r.constant(-1, width);
    if (isZero(b)) {
      return r.by(Rule.UDIV_BY_ZERO, ones);
    }
    if (exponentOfTwo(b) >= 0) {
      return r.by(Rule.UDIV_POWER_OF_TWO, ShiftRules.right(r, a, exponentOfTwo(b)));
    }
    if (a == b || isZero(a)) {
      return r.by(Rule.UDIV_TRIVIAL, r.ite(r.isZero(b), ones, r.constant(a == b ? 1 : 0, width)));
    }
    if (b.isConstant() && withConstant(a, UDIV) && !isZero(a.operand(1))) {
      BigInteger first = a.operand(1).value().toBigInteger();
      BigInteger product = LargeIntegers.multiply(first, b.value().toBigInteger(), r.meter());
      Node divisor = r.constant(BitVector.of(product, width));
      return r.by(
          Rule.UDIV_TWICE,
          product.bitLength() > width
              ? r.constant(0, width)
              : r.binary(UDIV, a.operand(0), divisor));
    }
    Node narrow = narrowed(r, UDIV, a, b);
    return narrow == null ? null : r.by(Rule.UDIV_NARROW, r.ite(r.isZero(b), ones, narrow));
  }

  static @Nullable Node remainder(Rewriter r, Node a, Node b) {
    int width = a.width();
    if (isZero(b) || isZero(a)) {
      return r.by(Rule.UREM_ZERO, a);
    }
    if (a == b || isOne(b)) {
      return r.by(Rule.UREM_EXACT, r.constant(0, width));
    }
    int exponent = exponentOfTwo(b);
    if (exponent > 0) {
      return r.by(Rule.UREM_POWER_OF_TWO, r.zeroExtend(r.below(a, exponent), width - exponent));
    }
    if (a.is(UREM) && a.operand(1) == b) {
      return r.by(Rule.UREM_TWICE, a);
    }
    Node narrow = narrowed(r, UREM, a, b);
    return narrow == null ? null : r.by(Rule.UREM_NARROW, narrow);
  }

  /**
   * Compilers divide by d with (x·m) >> k, for an m just above 2^k / d. That is x ÷ d if the
   * product does not overflow, and x·(m·d - 2^k) stays below 2^k.
   */
  static @Nullable Node reciprocalProduct(Rewriter r, Node product, int k) {
    int length = product.width() - product.operand(0).leadingZeros();
    BigInteger m = product.operand(1).value().toBigInteger();
    if (m.signum() == 0 || m.bitLength() > k || length + m.bitLength() > product.width()) {
      return null;
    }
    BigInteger power = BigInteger.ONE.shiftLeft(k);
    LargeIntegers.Division below =
        LargeIntegers.divide(power.subtract(BigInteger.ONE), m, r.meter());
    BigInteger d = below.quotient().add(BigInteger.ONE);
    BigInteger excess = m.subtract(below.remainder()).subtract(BigInteger.ONE); // m·d - 2^k
    if (d.bitLength() > length || excess.shiftLeft(length).compareTo(power) > 0) {
      return null;
    }
    Node x = r.below(product.operand(0), length);
    Node quotient = r.binary(UDIV, x, r.constant(BitVector.of(d, length)));
    return r.below(r.zeroExtend(quotient, product.width() - length), product.width() - k);
  }

  /** The operation without the leading zeros that both operands have. */
  private static @Nullable Node narrowed(Rewriter r, Kind kind, Node a, Node b) {
    int zeros = Math.min(a.leadingZeros(), b.leadingZeros());
    if (zeros == 0 || !slicesFreely(a) || !slicesFreely(b)) {
      return null;
    }
    int kept = a.width() - zeros;
    return r.zeroExtend(r.binary(kind, r.below(a, kept), r.below(b, kept)), zeros);
  }
}
