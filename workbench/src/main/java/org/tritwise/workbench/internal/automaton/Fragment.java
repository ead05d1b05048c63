package org.tritwise.workbench.internal.automaton;

import java.math.BigInteger;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Landmark;

/**
 * The operations that a small automaton computes at every width from {@code leastWidth} on. A
 * distance or divisor counts as a constant only if it fits that width, as it wraps below.
 */
public record Fragment(int leastWidth) {
  /** An automaton needs about as many states as its factors and divisors are large. */
  private static final int MAX_FACTOR_BITS = 12;

  /** The widest constant that is worth checking the widths below it one by one. */
  private static final int MAX_OPERAND_BITS = MAX_FACTOR_BITS + 1;

  /** The fragment from at least the given width on that holds most of the formula. */
  public static Fragment around(Expr formula, int leastWidth, Meter meter) {
    int width = leastWidth;
    for (Expr expr : formula.subterms(meter)) {
      boolean needsFit =
          expr.is(Op.SHL) || expr.is(Op.LSHR) || expr.is(Op.UDIV) || expr.is(Op.UREM);
      if (needsFit && fits(expr.operand(1), MAX_OPERAND_BITS)) {
        width = Math.max(width, expr.operand(1).integer().bitLength());
      }
    }
    return new Fragment(width);
  }

  /** Whether the outermost operation is in the fragment. */
  public boolean isRegular(Expr expr) {
    return switch (expr.op()) {
      case CONSTANT -> expr.detail() != Landmark.WIDTH;
      case MUL -> expr.operand(1).isInteger() && isSmall(expr.operand(1).integer().abs());
      case SHL, LSHR ->
          isKnownDistance(expr.operand(1))
              && expr.operand(1).integer().intValue() <= MAX_FACTOR_BITS;
      case UDIV, UREM -> fits(expr.operand(1), leastWidth) && isSmall(expr.operand(1).integer());
      default -> true;
    };
  }

  boolean isKnownDistance(Expr distance) {
    return fits(distance, Math.min(leastWidth, MAX_OPERAND_BITS));
  }

  private static boolean isSmall(BigInteger factor) {
    return factor.compareTo(BigInteger.ONE.shiftLeft(MAX_FACTOR_BITS)) <= 0;
  }

  private static boolean fits(Expr expr, int bits) {
    return expr.isInteger() && expr.integer().signum() > 0 && expr.integer().bitLength() <= bits;
  }
}
