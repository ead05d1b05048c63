package org.tritwise.core.internal.rewrite;

import static org.tritwise.core.internal.rewrite.Patterns.isOnes;
import static org.tritwise.core.internal.rewrite.Patterns.isZero;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Rules for shifts. A shift by a constant becomes a slice. */
final class ShiftRules {
  private ShiftRules() {}

  static @Nullable Node shift(Rewriter r, Kind kind, Node a, Node b) {
    if (isZero(a) || (kind == Kind.ASHR && (isOnes(a) || a.width() == 1))) {
      return r.by(Rule.SHIFT_FILLER, a);
    }
    if (b.isConstant()) {
      return r.by(Rule.SHIFT_BY_CONSTANT, byConstant(r, kind, a, b.value().shiftDistance()));
    }
    if (kind == Kind.ASHR && a.leadingZeros() > 0) {
      return r.by(Rule.ASHR_NOT_NEGATIVE, r.binary(Kind.LSHR, a, b));
    }
    if (kind == Kind.LSHR && a == b) { // x < 2^x
      return r.by(Rule.LSHR_SELF, r.constant(0, a.width()));
    }
    return null;
  }

  static Node left(Rewriter r, Node a, int distance) {
    if (distance == 0) {
      return a;
    }
    Node zeros = r.constant(0, distance);
    return distance == a.width() ? zeros : r.concat(r.below(a, a.width() - distance), zeros);
  }

  static Node right(Rewriter r, Node a, int distance) {
    return distance == a.width()
        ? r.constant(0, distance)
        : r.zeroExtend(r.above(a, distance), distance);
  }

  private static Node byConstant(Rewriter r, Kind kind, Node a, int distance) {
    if (kind == Kind.ASHR) {
      int dropped = Math.min(distance, a.width() - 1);
      return r.signExtend(r.above(a, dropped), dropped);
    }
    return kind == Kind.SHL ? left(r, a, distance) : right(r, a, distance);
  }
}
