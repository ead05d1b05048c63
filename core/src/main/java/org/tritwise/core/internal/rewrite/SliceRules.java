package org.tritwise.core.internal.rewrite;

import static org.tritwise.core.internal.node.Kind.AND;
import static org.tritwise.core.internal.node.Kind.CONCAT;
import static org.tritwise.core.internal.node.Kind.EXTRACT;
import static org.tritwise.core.internal.node.Kind.ITE;
import static org.tritwise.core.internal.node.Kind.NOT;
import static org.tritwise.core.internal.node.Kind.SIGN_EXTEND;
import static org.tritwise.core.internal.node.Kind.XOR;
import static org.tritwise.core.internal.rewrite.Patterns.slicesFreely;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Rules for concatenation, extraction and sign extension. */
final class SliceRules {
  private SliceRules() {}

  static @Nullable Node concat(Rewriter r, Node high, Node low) {
    Node joined = join(r, high, low);
    if (joined != null) {
      return r.by(Rule.CONCAT_JOIN, joined);
    }
    joined = low.is(CONCAT) ? join(r, high, low.operand(0)) : null;
    if (joined != null) {
      return r.by(Rule.CONCAT_JOIN_BELOW, r.concat(joined, low.operand(1)));
    }
    joined = high.is(CONCAT) ? join(r, high.operand(1), low) : null;
    if (joined != null) {
      return r.by(Rule.CONCAT_JOIN_ABOVE, r.concat(high.operand(0), joined));
    }
    if (high.is(CONCAT) && high.operand(0).isConstant()) { // keeps a zero extension outermost
      return r.by(
          Rule.CONCAT_LIFT_PADDING, r.concat(high.operand(0), r.concat(high.operand(1), low)));
    }
    if (low.is(SIGN_EXTEND) && isSignOf(high, low.operand(0))) {
      return r.by(Rule.CONCAT_SIGN_AGAIN, r.signExtend(low, 1));
    }
    return isSignOf(high, low) ? r.by(Rule.CONCAT_SIGN, r.signExtend(low, 1)) : null;
  }

  /** One node for two neighbours that are constants, or adjacent slices of one node. */
  private static @Nullable Node join(Rewriter r, Node high, Node low) {
    if (high.isConstant() && low.isConstant()) {
      return r.constant(high.value().concat(low.value()));
    }
    if (high.is(NOT) && low.is(NOT)) {
      return areAdjacent(high.operand(0), low.operand(0))
          ? r.not(r.concat(high.operand(0), low.operand(0)))
          : null;
    }
    return areAdjacent(high, low) ? r.extract(high.operand(0), high.high(), low.low()) : null;
  }

  private static boolean areAdjacent(Node high, Node low) {
    return high.is(EXTRACT)
        && low.is(EXTRACT)
        && high.operand(0) == low.operand(0)
        && high.low() == low.high() + 1;
  }

  private static boolean isSignOf(Node bit, Node value) {
    return bit.is(EXTRACT) && bit.operand(0) == value && bit.low() == value.width() - 1;
  }

  static @Nullable Node extract(Rewriter r, Node a, int high, int low) {
    if (a.is(EXTRACT)) {
      return r.by(Rule.EXTRACT_EXTRACT, r.extract(a.operand(0), high + a.low(), low + a.low()));
    }
    if (a.is(NOT)) {
      return r.by(Rule.EXTRACT_NOT, r.not(r.extract(a.operand(0), high, low)));
    }
    if (a.is(CONCAT)) {
      return r.by(Rule.EXTRACT_CONCAT, extractParts(r, a, high, low));
    }
    if (Patterns.withConstant(a, Kind.MUL) && high == a.width() - 1) {
      Node quotient = ArithmeticRules.reciprocalProduct(r, a, low);
      if (quotient != null) {
        return r.by(Rule.EXTRACT_RECIPROCAL, quotient);
      }
    }
    if (a.is(SIGN_EXTEND)) {
      Node value = a.operand(0);
      int sign = value.width() - 1;
      Node kept = r.extract(value, Math.min(high, sign), Math.min(low, sign));
      return r.by(Rule.EXTRACT_SIGN_EXTEND, r.signExtend(kept, high - low + 1 - kept.width()));
    }
    if ((a.is(AND) || a.is(XOR)) && (slicesFreely(a.operand(0)) || slicesFreely(a.operand(1)))) {
      Node left = r.extract(a.operand(0), high, low);
      return r.by(
          Rule.EXTRACT_BITWISE, r.binary(a.kind(), left, r.extract(a.operand(1), high, low)));
    }
    if (a.is(ITE) && slicesFreely(a.operand(1)) && slicesFreely(a.operand(2))) {
      Node then = r.extract(a.operand(1), high, low);
      return r.by(Rule.EXTRACT_ITE, r.ite(a.operand(0), then, r.extract(a.operand(2), high, low)));
    }
    return null;
  }

  /** Descends in a loop, because a chain of concatenations can be deeper than rules may nest. */
  private static Node extractParts(Rewriter r, Node whole, int high, int low) {
    Node part = whole;
    int offset = 0;
    while (part.is(CONCAT) && part.width() > high - low + 1) {
      int boundary = offset + part.operand(1).width();
      if (high < boundary) {
        part = part.operand(1);
      } else if (low >= boundary) {
        part = part.operand(0);
        offset = boundary;
      } else {
        Node upper = r.below(part.operand(0), high - boundary + 1);
        return r.concat(upper, r.above(part.operand(1), low - offset));
      }
    }
    return r.extract(part, high - offset, low - offset);
  }

  static @Nullable Node signExtend(Rewriter r, Node a, int extraBits) {
    if (a.leadingZeros() > 0) {
      return r.by(Rule.SIGN_EXTEND_NOT_NEGATIVE, r.zeroExtend(a, extraBits));
    }
    if (a.is(SIGN_EXTEND)) {
      int total = extraBits + a.width() - a.operand(0).width();
      return r.by(Rule.SIGN_EXTEND_TWICE, r.signExtend(a.operand(0), total));
    }
    return a.is(NOT)
        ? r.by(Rule.SIGN_EXTEND_NOT, r.not(r.signExtend(a.operand(0), extraBits)))
        : null;
  }
}
