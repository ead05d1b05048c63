package org.tritwise.workbench.internal.expr;

import static org.tritwise.core.Op.ADD;
import static org.tritwise.core.Op.BV_AND;
import static org.tritwise.core.Op.BV_OR;
import static org.tritwise.core.Op.BV_XOR;
import static org.tritwise.core.Op.LSHR;
import static org.tritwise.core.Op.MUL;
import static org.tritwise.core.Op.SLT;
import static org.tritwise.core.Op.SUB;
import static org.tritwise.core.Op.UDIV;
import static org.tritwise.core.Op.ULT;
import static org.tritwise.core.Op.UREM;
import static org.tritwise.core.Op.XOR;

import java.util.List;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;

/**
 * Expresses the derived operators at any width. What remains is not, and, xor, ite, forall, the
 * relations =, bvult and bvslt, the bitwise not, and, or and xor, the unsigned arithmetic, the
 * logical shifts, and the operators that change width.
 */
public final class Expansion {
  private final Algebra f;
  private final Meter meter;

  private Expansion(Algebra algebra, Meter meter) {
    this.f = algebra;
    this.meter = meter;
  }

  public static Expr of(Expr expr, Algebra algebra, Meter meter) {
    return expr.fold(meter, new Expansion(algebra, meter)::expand);
  }

  private Expr expand(Expr expr, List<Expr> operands) {
    meter.tick(16);
    if (operands.isEmpty()) {
      return expr.detail() == Landmark.MAXIMUM ? f.complement(f.minimum(expr)) : expr;
    }
    Expr a = operands.get(0);
    Expr b = operands.get(operands.size() - 1);
    return switch (expr.op()) {
      case OR -> f.or(a, b);
      case IMPLIES -> f.implies(a, b);
      case EQ -> f.eq(a, b);
      case DISTINCT -> f.not(f.eq(a, b));
      case EXISTS -> f.not(f.make(Op.FORALL, a, f.not(b)));
      case COMP -> f.ite(f.eq(a, b), f.constant(1, expr), f.constant(0, expr));
      case BV_NAND -> f.complement(f.make(BV_AND, a, b));
      case BV_NOR -> f.complement(f.make(BV_OR, a, b));
      case BV_XNOR -> f.complement(f.make(BV_XOR, a, b));
      case NEG -> f.negate(a);
      case SDIV -> signedQuotient(a, b);
      case SREM -> signedRemainder(a, b);
      case SMOD -> modulus(a, b);
      case ASHR ->
          f.ite(
              f.isNegative(a), f.complement(f.make(LSHR, f.complement(a), b)), f.make(LSHR, a, b));
      case ULE -> f.not(f.ult(b, a));
      case UGT -> f.ult(b, a);
      case UGE -> f.not(f.ult(a, b));
      case SLE -> f.not(f.make(SLT, b, a));
      case SGT -> f.make(SLT, b, a);
      case SGE -> f.not(f.make(SLT, a, b));
      case NEG_OVERFLOW -> f.eq(a, f.minimum(a));
      case UADD_OVERFLOW -> f.ult(f.complement(a), b);
      case USUB_OVERFLOW -> f.make(ULT, a, b);
      case SADD_OVERFLOW -> f.and(f.not(signsDiffer(a, b)), signsDiffer(a, f.make(ADD, a, b)));
      case SSUB_OVERFLOW -> f.and(signsDiffer(a, b), signsDiffer(a, f.make(SUB, a, b)));
      case UMUL_OVERFLOW -> f.ult(f.make(UDIV, f.constant(-1, a), b), a);
      case SMUL_OVERFLOW -> signedProductOverflows(a, b);
      case SDIV_OVERFLOW -> quotientOverflows(a, b);
      case ROTATE_LEFT, ROTATE_RIGHT -> rotated(a, expr.is(Op.ROTATE_LEFT), expr.index(0));
      default -> f.rebuild(expr, operands);
    };
  }

  private Expr signsDiffer(Expr a, Expr b) {
    return f.make(XOR, f.isNegative(a), f.isNegative(b));
  }

  private Expr negatedIf(Expr condition, Expr a) {
    return f.ite(condition, f.negate(a), a);
  }

  private Expr magnitude(Expr a) {
    return negatedIf(f.isNegative(a), a);
  }

  private Expr signedQuotient(Expr a, Expr b) {
    return negatedIf(signsDiffer(a, b), f.make(UDIV, magnitude(a), magnitude(b)));
  }

  private Expr signedRemainder(Expr a, Expr b) {
    return negatedIf(f.isNegative(a), f.make(UREM, magnitude(a), magnitude(b)));
  }

  private Expr modulus(Expr a, Expr b) {
    Expr remainder = signedRemainder(a, b);
    Expr wraps = f.and(signsDiffer(a, b), f.not(f.isZero(remainder)));
    return f.ite(wraps, f.make(ADD, remainder, b), remainder);
  }

  private Expr quotientOverflows(Expr a, Expr b) {
    return f.and(f.eq(a, f.minimum(a)), f.eq(b, f.constant(-1, b)));
  }

  private Expr signedProductOverflows(Expr a, Expr b) {
    Expr lost = f.not(f.eq(signedQuotient(f.make(MUL, a, b), b), a));
    return f.or(f.and(f.not(f.isZero(b)), lost), quotientOverflows(a, b));
  }

  /** One place at a time, which needs no distance modulo the width. */
  private Expr rotated(Expr a, boolean left, int distance) {
    Expr zero = f.constant(0, a);
    Expr one = f.constant(1, a);
    Expr result = a;
    for (int i = 0; i < distance; i++) {
      meter.tick(128);
      Expr moved = left ? f.make(ADD, result, result) : f.make(LSHR, result, one);
      Expr wrapped =
          left
              ? f.ite(f.isNegative(result), one, zero)
              : f.ite(f.isZero(f.make(BV_AND, result, one)), zero, f.minimum(a));
      result = f.make(BV_OR, moved, wrapped);
    }
    return result;
  }
}
