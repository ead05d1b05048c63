package org.tritwise.workbench.internal.expr;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;

/** Makes and shares expressions exactly as asked: it neither simplifies nor checks widths. */
public final class Exprs {
  private record Key(Op op, SymbolicWidth width, List<Expr> operands, Object detail) {}

  private final Map<Key, Expr> shared = new HashMap<>();
  private final Map<Key, Expr> inherited;
  private int size;

  public Exprs() {
    inherited = Map.of();
  }

  /** Goes on from a factory that is no longer used, and leaves it as it is for others to do so. */
  public Exprs(Exprs finished) {
    inherited = finished.shared;
    size = finished.size;
  }

  /** A new variable, unlike any other. */
  public Expr variable(String name, SymbolicWidth width) {
    return new Expr(size++, Op.VARIABLE, width, List.of(), name);
  }

  public Expr constant(BigInteger value, SymbolicWidth width) {
    return make(Op.CONSTANT, width, List.of(), value);
  }

  public Expr constant(long value, SymbolicWidth width) {
    return constant(BigInteger.valueOf(value), width);
  }

  public Expr constant(Landmark landmark, SymbolicWidth width) {
    return make(Op.CONSTANT, width, List.of(), landmark);
  }

  public Expr bool(boolean value) {
    return constant(value ? 1 : 0, SymbolicWidth.NONE);
  }

  public Expr apply(Op op, Expr... operands) {
    return apply(op, List.of(), List.of(operands));
  }

  public Expr apply(Op op, List<Integer> indices, List<Expr> operands) {
    return make(op, widthOf(op, indices, operands), operands, indices);
  }

  /** The quantifier gets a variable of its own, so that substitution cannot capture any. */
  public Expr quantified(Op quantifier, Expr variable, Expr body, Meter meter) {
    Expr own = copy(variable);
    return apply(quantifier, own, substitute(body, Map.of(variable, own), meter));
  }

  /** A new variable with the same name and width. */
  public Expr copy(Expr variable) {
    return variable(variable.detail().toString(), variable.width());
  }

  /** The operation of {@code like} on other operands of the same widths. */
  public Expr rebuild(Expr like, List<Expr> operands) {
    return operands.isEmpty() ? like : make(like.op(), like.width(), operands, like.detail());
  }

  public Expr substitute(Expr expr, Map<Expr, Expr> replacements, Meter meter) {
    return expr.fold(new HashMap<>(replacements), meter, this::rebuild);
  }

  /** Whether the operator gives a formula, whatever its operands. */
  public static boolean isPredicate(Op op) {
    return switch (op) {
      case NOT, AND, OR, XOR, IMPLIES, EQ, DISTINCT, FORALL, EXISTS -> true;
      case ULT, ULE, UGT, UGE, SLT, SLE, SGT, SGE -> true;
      case NEG_OVERFLOW, UADD_OVERFLOW, SADD_OVERFLOW, USUB_OVERFLOW, SSUB_OVERFLOW -> true;
      case UMUL_OVERFLOW, SMUL_OVERFLOW, SDIV_OVERFLOW -> true;
      default -> false;
    };
  }

  private static SymbolicWidth widthOf(Op op, List<Integer> indices, List<Expr> operands) {
    SymbolicWidth last = operands.get(operands.size() - 1).width();
    return switch (op) {
      case COMP -> SymbolicWidth.BIT;
      case CONCAT -> operands.get(0).width().plus(last);
      case EXTRACT -> SymbolicWidth.fixed(indices.get(0) - indices.get(1) + 1);
      case ZERO_EXTEND, SIGN_EXTEND -> last.plus(SymbolicWidth.fixed(indices.get(0)));
      default -> isPredicate(op) ? SymbolicWidth.NONE : last;
    };
  }

  private Expr make(Op op, SymbolicWidth width, List<Expr> operands, Object detail) {
    Key key = new Key(op, width, List.copyOf(operands), detail);
    Expr known = inherited.get(key);
    return known != null
        ? known
        : shared.computeIfAbsent(
            key, absent -> new Expr(size++, op, width, key.operands(), detail));
  }
}
