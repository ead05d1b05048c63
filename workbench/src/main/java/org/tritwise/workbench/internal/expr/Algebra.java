package org.tritwise.workbench.internal.expr;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;

/** Makes expressions with the few simplifications that are right at every width. */
public final class Algebra {
  /** Products of constants are left alone from here on, since squaring doubles their length. */
  private static final int MAX_FOLDED_BITS = 1 << 14;

  private final Exprs exprs;
  private final Meter meter;

  public Algebra(Exprs exprs, Meter meter) {
    this.meter = meter;
    this.exprs = exprs;
  }

  public Exprs exprs() {
    return exprs;
  }

  /** The integer at the width of {@code like}. */
  public Expr constant(long value, Expr like) {
    return exprs.constant(value, like.width());
  }

  public Expr minimum(Expr like) {
    return exprs.constant(Landmark.MINIMUM, like.width());
  }

  public Expr not(Expr a) {
    return make(Op.NOT, a);
  }

  public Expr and(Expr a, Expr b) {
    return make(Op.AND, a, b);
  }

  public Expr and(List<Expr> conjuncts) {
    return conjuncts.stream().reduce(exprs.bool(true), this::and);
  }

  public Expr or(Expr a, Expr b) {
    return not(and(not(a), not(b)));
  }

  public Expr implies(Expr a, Expr b) {
    return or(not(a), b);
  }

  public Expr ite(Expr condition, Expr then, Expr otherwise) {
    return make(Op.ITE, condition, then, otherwise);
  }

  public Expr eq(Expr a, Expr b) {
    return a.isFormula() ? not(make(Op.XOR, a, b)) : make(Op.EQ, a, b);
  }

  public Expr isZero(Expr a) {
    return eq(a, constant(0, a));
  }

  public Expr ult(Expr a, Expr b) {
    return make(Op.ULT, a, b);
  }

  public Expr isNegative(Expr a) {
    return make(Op.SLT, a, constant(0, a));
  }

  public Expr complement(Expr a) {
    return make(Op.BV_NOT, a);
  }

  public Expr negate(Expr a) {
    return make(Op.SUB, constant(0, a), a);
  }

  public Expr make(Op op, Expr... operands) {
    return simplified(exprs.apply(op, operands));
  }

  public Expr rebuild(Expr like, List<Expr> operands) {
    return simplified(exprs.rebuild(like, operands));
  }

  public Expr substitute(Expr expr, Map<Expr, Expr> replacements) {
    return expr.fold(new HashMap<>(replacements), meter, this::rebuild);
  }

  public static boolean isCommutative(Op op) {
    return switch (op) {
      case AND, XOR, EQ, BV_AND, BV_OR, BV_XOR, ADD, MUL -> true;
      default -> false;
    };
  }

  private Expr simplified(Expr expr) {
    meter.tick(8);
    if (expr.operands().isEmpty()) {
      return expr;
    }
    Expr a = expr.operand(0);
    Expr b = expr.operand(expr.operands().size() - 1);
    if (isCommutative(expr.op()) && !b.isInteger() && (a.isInteger() || a.compareTo(b) > 0)) {
      return make(expr.op(), b, a);
    }
    BigInteger folded = a.isInteger() && b.isInteger() ? fold(expr.op(), a, b) : null;
    if (folded != null) {
      return exprs.constant(folded, expr.width());
    }
    Expr result = shortcut(expr, a, b);
    return result == null ? expr : result;
  }

  private @Nullable Expr shortcut(Expr expr, Expr a, Expr b) {
    return switch (expr.op()) {
      case NOT, BV_NOT -> a.is(expr.op()) ? a.operand(0) : null;
      case AND -> b.isInteger(0) ? b : b.isInteger(1) || a.equals(b) ? a : null;
      case XOR -> b.isInteger(0) ? a : b.isInteger(1) ? not(a) : null;
      case EQ -> a.equals(b) ? exprs.bool(true) : null;
      case ULT -> a.equals(b) || b.isInteger(0) ? exprs.bool(false) : null;
      case ITE ->
          a.isInteger(1) ? expr.operand(1) : a.isInteger(0) || expr.operand(1).equals(b) ? b : null;
      case BV_AND -> b.isInteger(0) ? b : b.isInteger(-1) || a.equals(b) ? a : null;
      case BV_OR, BV_XOR, ADD, SUB -> b.isInteger(0) ? a : null;
      case MUL -> b.isInteger(0) ? b : b.isInteger(1) ? a : null;
      case SHL, LSHR -> a.isInteger(0) || b.isInteger(0) ? a : null;
      case FORALL -> b.isInteger() ? b : null;
      default -> null;
    };
  }

  /** Only the operations that commute with taking the low bits. */
  private static @Nullable BigInteger fold(Op op, Expr left, Expr right) {
    BigInteger a = left.integer();
    BigInteger b = right.integer();
    return switch (op) {
      case NOT -> a.flipBit(0);
      case BV_NOT -> a.not();
      case AND, BV_AND -> a.and(b);
      case BV_OR -> a.or(b);
      case XOR, BV_XOR -> a.xor(b);
      case ADD -> a.add(b);
      case SUB -> a.subtract(b);
      case MUL -> a.bitLength() + b.bitLength() > MAX_FOLDED_BITS ? null : a.multiply(b);
      default -> null;
    };
  }
}
