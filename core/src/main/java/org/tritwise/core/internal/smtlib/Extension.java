package org.tritwise.core.internal.smtlib;

import java.util.Locale;
import org.tritwise.core.Op;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/** Operators of other solvers, written out in standard ones. */
enum Extension implements Operator {
  BVROL,
  BVROR,
  EXT_ROTATE_LEFT,
  EXT_ROTATE_RIGHT,
  BVREDOR,
  BVREDAND,
  BVUMUL_NOOVFL,
  BVSMUL_NOOVFL,
  BVSMUL_NOUDFL;

  @Override
  public Term apply(Terms terms, int[] indices, Term[] operands) {
    check(operands);
    Term a = operands[0];
    Term b = operands[operands.length - 1];
    int width = a.sort().width();
    return switch (this) {
      case BVROL, EXT_ROTATE_LEFT -> rotate(terms, a, b, Op.SHL, Op.LSHR);
      case BVROR, EXT_ROTATE_RIGHT -> rotate(terms, a, b, Op.LSHR, Op.SHL);
      case BVREDOR -> terms.bvNot(terms.apply(Op.COMP, a, terms.constant(0, width)));
      case BVREDAND -> terms.apply(Op.COMP, a, terms.constant(-1, width));
      case BVUMUL_NOOVFL -> terms.not(terms.apply(Op.UMUL_OVERFLOW, a, b));
      case BVSMUL_NOOVFL -> terms.implies(signedOverflow(terms, a, b), signsDiffer(terms, a, b));
      case BVSMUL_NOUDFL ->
          terms.not(terms.and(signedOverflow(terms, a, b), signsDiffer(terms, a, b)));
    };
  }

  private void check(Term[] operands) {
    boolean unary = this == BVREDOR || this == BVREDAND;
    if (operands.length == (unary ? 1 : 2)) {
      Sort first = operands[0].sort();
      if (first.isBitVector() && first.equals(operands[operands.length - 1].sort())) {
        return;
      }
    }
    throw new IllegalArgumentException(
        this + " takes " + (unary ? "one bit-vector" : "two bit-vectors of one width"));
  }

  private static Term rotate(Terms terms, Term value, Term distance, Op forward, Op backward) {
    Term width = terms.constant(value.sort().width(), value.sort().width());
    Term within = terms.urem(distance, width);
    return terms.bvOr(
        terms.apply(forward, value, within),
        terms.apply(backward, value, terms.sub(width, within)));
  }

  private static Term signedOverflow(Terms terms, Term a, Term b) {
    return terms.apply(Op.SMUL_OVERFLOW, a, b);
  }

  private static Term signsDiffer(Terms terms, Term a, Term b) {
    return terms.slt(terms.bvXor(a, b), terms.constant(0, a.sort().width()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
