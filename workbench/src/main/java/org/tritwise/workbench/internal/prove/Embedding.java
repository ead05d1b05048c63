package org.tritwise.workbench.internal.prove;

import static org.tritwise.workbench.internal.expr.SymbolicWidth.BIT;
import static org.tritwise.workbench.internal.expr.SymbolicWidth.K;
import static org.tritwise.workbench.internal.expr.SymbolicWidth.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expansion;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Landmark;
import org.tritwise.workbench.internal.expr.Scalars;
import org.tritwise.workbench.internal.expr.SymbolicWidth;

/**
 * Brings a conjecture's negation to the one width k, without signed comparisons. If it has one
 * parameter, that becomes k, and single bits become formulas. Otherwise every word sits in the low
 * bits of a wider one, and the parameters become variables: a model at any widths then gives models
 * at all large enough k.
 */
public final class Embedding {
  private final Algebra f;
  private final Meter meter;
  private final boolean masks;
  private final Conjecture conjecture;
  private final Map<String, Expr> parameters = new HashMap<>();
  private final Map<SymbolicWidth, Expr> lengths = new LinkedHashMap<>();
  private final Map<Expr, Expr> variables = new HashMap<>();
  private final List<Expr> facts = new ArrayList<>();
  private boolean readsSigns;

  public Embedding(Algebra algebra, Conjecture conjecture, Meter meter) {
    this.f = algebra;
    this.meter = meter;
    this.conjecture = conjecture;
    this.masks =
        conjecture.parameters(meter).size() > 1
            || conjecture.negation().subterms(meter).stream().anyMatch(Embedding::needsMask);
  }

  private static boolean needsMask(Expr expr) {
    return !(expr.isFormula() || expr.width().equals(BIT) || expr.width().isParameter())
        || expr.is(Op.EXTRACT);
  }

  /** Whether k is the conjecture's own parameter. */
  boolean keepsWidth() {
    return !masks;
  }

  public Expr formula() {
    Expr formula = Expansion.of(conjecture.negation(), f, meter);
    readsSigns =
        formula.subterms(meter).stream()
            .anyMatch(e -> e.is(Op.SLT) || e.is(Op.SIGN_EXTEND) || e.detail() == Landmark.MINIMUM);
    Expr embedded = formula.fold(meter, this::embed);
    if (masks) {
      // Any bits above a variable's width are ignored, so they may as well be zero.
      for (Expr variable : formula.freeVariables(meter)) {
        Expr wide = variables.get(variable);
        if (wide != null && !variable.isFormula()) {
          Expr masked = masked(wide, variable.width());
          embedded = f.substitute(embedded, Map.of(masked, wide));
          facts.add(f.eq(masked, wide));
        }
      }
    }
    return f.and(embedded, f.and(facts));
  }

  private Expr embed(Expr expr, List<Expr> operands) {
    meter.tick(32);
    if (operands.isEmpty()) {
      return leaf(expr);
    }
    Expr a = operands.get(0);
    Expr b = operands.get(operands.size() - 1);
    SymbolicWidth width = expr.operand(operands.size() - 1).width();
    if (expr.is(Op.FORALL)) {
      return f.make(Op.FORALL, variables.getOrDefault(expr.operand(0), a), b);
    }
    if (expr.is(Op.ITE) || width.equals(NONE)) {
      return f.make(expr.op(), operands.toArray(Expr[]::new));
    }
    if (b.isFormula()) {
      return onBits(expr, a, b);
    }
    return switch (expr.op()) {
      case SLT -> f.ult(f.make(Op.BV_XOR, a, minimum(width)), f.make(Op.BV_XOR, b, minimum(width)));
      case EQ, ULT, BV_AND, BV_OR, BV_XOR, UREM, LSHR -> f.make(expr.op(), a, b);
      case BV_NOT -> masked(f.complement(a), width);
      case CONCAT -> concatenation(a, b, expr);
      case EXTRACT ->
          masked(f.make(Op.LSHR, a, length(SymbolicWidth.fixed(expr.index(1)))), expr.width());
      case ZERO_EXTEND -> a;
      case SIGN_EXTEND ->
          masked(
              f.make(Op.SUB, f.make(Op.BV_XOR, a, minimum(width)), minimum(width)), expr.width());
      default -> masked(f.make(expr.op(), a, b), width);
    };
  }

  private Expr leaf(Expr leaf) {
    SymbolicWidth width = leaf.width();
    boolean isTruthValue = leaf.isFormula() || (!masks && width.equals(BIT));
    if (leaf.is(Op.VARIABLE)) {
      Expr variable = f.exprs().variable(leaf.detail().toString(), isTruthValue ? NONE : K);
      variables.put(leaf, variable);
      return isTruthValue ? variable : masked(variable, width);
    }
    if (isTruthValue) { // the minimum of one bit is 1
      return f.exprs().bool(!leaf.isInteger() || leaf.integer().testBit(0));
    }
    if (leaf.isInteger()) {
      Expr constant = f.exprs().constant(leaf.integer(), K);
      return leaf.isInteger(1) ? constant : masked(constant, width);
    }
    if (leaf.detail() == Landmark.MINIMUM) {
      return minimum(width);
    }
    return masks ? length(width) : f.exprs().constant(Landmark.WIDTH, K);
  }

  /** Any operation on single bits is its truth table. */
  private Expr onBits(Expr expr, Expr a, Expr b) {
    if (expr.is(Op.ZERO_EXTEND) || expr.is(Op.SIGN_EXTEND)) {
      return a;
    }
    Expr[] rows = new Expr[4];
    for (int row = 0; row < 4; row++) {
      rows[row] = f.exprs().bool(Scalars.apply(expr.op(), row >> 1, row & 1, 1) == 1);
    }
    return f.ite(a, f.ite(b, rows[3], rows[2]), f.ite(b, rows[1], rows[0]));
  }

  /** States that the high part loses no bits, and how the masks relate, for the lemmas to use. */
  private Expr concatenation(Expr high, Expr low, Expr whole) {
    SymbolicWidth lowWidth = whole.operand(1).width();
    Expr raised = f.make(Op.SHL, mask(whole.operand(0).width()), length(lowWidth));
    Expr room = f.make(Op.LSHR, integer(-1), length(lowWidth));
    facts.add(f.ult(mask(whole.operand(0).width()), room));
    facts.add(f.eq(mask(whole.width()), f.make(Op.BV_OR, raised, mask(lowWidth))));
    if (readsSigns) {
      Expr sign = f.make(Op.SHL, minimum(whole.operand(0).width()), length(lowWidth));
      facts.add(f.eq(minimum(whole.width()), sign));
    }
    return f.make(Op.BV_OR, f.make(Op.SHL, high, length(lowWidth)), low);
  }

  private Expr masked(Expr word, SymbolicWidth width) {
    return masks ? f.make(Op.BV_AND, word, mask(width)) : word;
  }

  private Expr minimum(SymbolicWidth width) {
    return masks
        ? f.make(Op.LSHR, power(width), integer(1))
        : f.exprs().constant(Landmark.MINIMUM, K);
  }

  private Expr mask(SymbolicWidth width) {
    return f.make(Op.SUB, power(width), integer(1));
  }

  private Expr power(SymbolicWidth width) {
    return f.make(Op.SHL, integer(1), length(width));
  }

  /** The width as a word, which is taken to be less than k. */
  private Expr length(SymbolicWidth width) {
    Expr known = lengths.get(width);
    if (known != null) {
      return known;
    }
    Expr sum = integer(width.constant());
    for (Map.Entry<String, Integer> entry : width.parameters().entrySet()) {
      Expr parameter = parameters.computeIfAbsent(entry.getKey(), this::parameter);
      sum = f.make(Op.ADD, sum, f.make(Op.MUL, parameter, integer(entry.getValue())));
    }
    lengths.put(width, sum);
    facts.add(f.ult(sum, f.exprs().constant(Landmark.WIDTH, K)));
    return sum;
  }

  private Expr parameter(String name) {
    Expr parameter = f.exprs().variable(name, K);
    facts.add(f.ult(integer(conjecture.leastWidth() - 1), parameter));
    return parameter;
  }

  private Expr integer(int value) {
    return f.exprs().constant(value, K);
  }
}
