package org.tritwise.core.internal.rewrite;

import static org.tritwise.core.internal.node.Kind.AND;
import static org.tritwise.core.internal.node.Kind.CONCAT;
import static org.tritwise.core.internal.node.Kind.NOT;
import static org.tritwise.core.internal.node.Kind.XOR;
import static org.tritwise.core.internal.rewrite.Patterns.areComplements;
import static org.tritwise.core.internal.rewrite.Patterns.isOnes;
import static org.tritwise.core.internal.rewrite.Patterns.isPadded;
import static org.tritwise.core.internal.rewrite.Patterns.isZero;
import static org.tritwise.core.internal.rewrite.Patterns.partner;
import static org.tritwise.core.internal.rewrite.Patterns.slicesFreely;
import static org.tritwise.core.internal.rewrite.Patterns.withConstant;
import static org.tritwise.core.internal.rewrite.Patterns.withoutNot;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Rules for not, and, xor. */
final class BitwiseRules {
  private static final int CONCAT_LOOKAHEAD = 8;

  private BitwiseRules() {}

  static @Nullable Node not(Rewriter r, Node a) {
    if (a.is(NOT)) {
      return r.by(Rule.NOT_NOT, a.operand(0));
    }
    if (withConstant(a, Kind.ADD)) { // ~(x + c) = ~x - c
      Node offset = r.constant(a.operand(1).value().negate());
      return r.by(Rule.NOT_OFFSET, r.add(r.not(a.operand(0)), offset));
    }
    if (a.is(CONCAT) && partsAreNegated(a, CONCAT_LOOKAHEAD)) {
      return r.by(Rule.NOT_CONCAT, r.concat(r.not(a.operand(0)), r.not(a.operand(1))));
    }
    return null;
  }

  static @Nullable Node and(Rewriter r, Node a, Node b) {
    if (isZero(b) || areComplements(a, b)) {
      return r.by(Rule.AND_CONTRADICTION, r.constant(0, a.width()));
    }
    if (a == b || isOnes(b)) {
      return r.by(Rule.AND_NEUTRAL, a);
    }
    if (b.isConstant()) {
      Node masked = mask(r, a, b.value());
      if (masked != null) {
        return masked;
      }
    }
    Node result = andInOrder(r, a, b);
    if (result == null) {
      result = andInOrder(r, b, a);
    }
    if (result == null && a.is(NOT) && b.is(NOT)) {
      result = neither(r, a.operand(0), b.operand(0));
    }
    return result != null ? result : splitAtPadding(r, AND, a, b);
  }

  static @Nullable Node xor(Rewriter r, Node a, Node b) {
    if (a == b) {
      return r.by(Rule.XOR_SELF, r.constant(0, a.width()));
    }
    if (isZero(b)) {
      return r.by(Rule.XOR_ZERO, a);
    }
    if (isOnes(b)) {
      return r.by(Rule.XOR_ONES, r.not(a));
    }
    if (a.is(NOT) || b.is(NOT)) {
      Node plain = r.xor(withoutNot(a), withoutNot(b));
      return r.by(Rule.XOR_NOT, a.is(NOT) && b.is(NOT) ? plain : r.not(plain));
    }
    if (b.isConstant() && withConstant(a, XOR)) {
      return r.by(Rule.XOR_CONSTANTS, r.xor(a.operand(0), r.xor(a.operand(1), b)));
    }
    Node rest = partner(b, XOR, a);
    if (rest == null) {
      rest = partner(a, XOR, b);
    }
    return rest != null ? r.by(Rule.XOR_CANCEL, rest) : splitAtPadding(r, XOR, a, b);
  }

  private static @Nullable Node mask(Rewriter r, Node a, BitVector mask) {
    if (withConstant(a, AND)) {
      return r.by(
          Rule.AND_CONSTANTS, r.and(a.operand(0), r.constant(mask.and(a.operand(1).value()))));
    }
    int width = a.width();
    int low = mask.trailingZeros();
    int end = mask.bitLength();
    if (mask.extract(end - 1, low).isOnes()) {
      Node kept = r.zeroExtend(r.extract(a, end - 1, low), width - end);
      return r.by(Rule.AND_FIELD, low == 0 ? kept : r.concat(kept, r.constant(0, low)));
    }
    return null;
  }

  private static @Nullable Node andInOrder(Rewriter r, Node a, Node b) {
    Node result = andOverAnd(r, a, b);
    return result != null ? result : ComparisonRules.both(r, a, b);
  }

  /** ~(c & x) & ~(~c & y) is ~x if y = x, and c ^ x if y = ~x. */
  private static @Nullable Node neither(Rewriter r, Node a, Node b) {
    for (int i = 0; i < 4 && a.is(AND) && b.is(AND); i++) {
      Node c = a.operand(i & 1);
      Node x = a.operand(~i & 1);
      Node y = b.operand(1 - (i >> 1));
      if (areComplements(c, b.operand(i >> 1))) {
        if (x == y) {
          return r.by(Rule.AND_RESOLVE, r.not(x));
        }
        if (areComplements(x, y)) {
          return r.by(Rule.AND_IS_XOR, r.xor(c, x));
        }
      }
    }
    return null;
  }

  /** The rules that look one level into b, a conjunction or its negation. */
  private static @Nullable Node andOverAnd(Rewriter r, Node a, Node b) {
    Node inner = withoutNot(b);
    if (!inner.is(AND)) {
      return null;
    }
    boolean negated = inner != b;
    for (int i = 0; i < 2; i++) {
      if (inner.operand(i) == a) { // a & (a & y) = a & y;  a & ~(a & y) = a & ~y
        return r.by(Rule.AND_REPEATED, negated ? r.and(a, r.not(inner.operand(1 - i))) : b);
      }
      if (areComplements(inner.operand(i), a)) { // a & (~a & y) = 0;  a & ~(~a & y) = a
        return r.by(Rule.AND_OPPOSED, negated ? a : r.constant(0, a.width()));
      }
    }
    return null;
  }

  /** Bytes that were shifted and combined into a word become a concatenation again. */
  private static @Nullable Node splitAtPadding(Rewriter r, Kind kind, Node a, Node b) {
    if (!slicesFreely(a) || !slicesFreely(b)) {
      return null;
    }
    Node padded = isPadded(withoutNot(a)) ? withoutNot(a) : withoutNot(b);
    if (!isPadded(padded)) {
      return null;
    }
    int at = padded.operand(1).width();
    Node high = r.binary(kind, r.above(a, at), r.above(b, at));
    Node low = r.binary(kind, r.below(a, at), r.below(b, at));
    return r.by(Rule.BITWISE_SPLIT, r.concat(high, low));
  }

  private static boolean partsAreNegated(Node node, int depth) {
    if (!node.is(CONCAT)) {
      return node.isConstant() || node.is(NOT);
    }
    return depth > 0
        && partsAreNegated(node.operand(0), depth - 1)
        && partsAreNegated(node.operand(1), depth - 1);
  }
}
