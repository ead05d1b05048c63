package org.tritwise.workbench.internal.automaton;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expr;

/**
 * Brings formulas into a {@link Fragment}: normalises their polynomials, and puts a variable for
 * each operation that is still outside it. That can add models, but loses none.
 */
public final class Abstraction {
  private final Algebra f;
  private final Fragment fragment;
  private final Polynomials polynomials;
  private final Meter meter;
  private final Map<Expr, Expr> done = new HashMap<>();

  public Abstraction(Algebra algebra, Fragment fragment, Meter meter) {
    this.f = algebra;
    this.meter = meter;
    this.fragment = fragment;
    this.polynomials = new Polynomials(algebra, fragment, meter);
  }

  public Fragment fragment() {
    return fragment;
  }

  public Expr normalised(Expr formula) {
    return polynomials.normalised(formula);
  }

  /** Whether no operation outside the fragment reads a bound variable. */
  public boolean appliesTo(Expr formula) {
    List<Expr> all = normalised(formula).subterms(meter);
    Set<Expr> dependent = new HashSet<>();
    all.stream()
        .filter(Expr::isQuantifier)
        .forEach(quantifier -> dependent.add(quantifier.operand(0)));
    for (Expr expr : all) {
      meter.tick(8);
      if (expr.operands().stream().anyMatch(dependent::contains)) {
        if (!fragment.isRegular(expr)) {
          return false;
        }
        dependent.add(expr);
      }
    }
    return true;
  }

  /** The abstraction of a formula that it {@link #appliesTo}. */
  public Expr of(Expr formula) {
    return normalised(formula).fold(done, meter, this::replace);
  }

  private Expr replace(Expr expr, List<Expr> operands) {
    return fragment.isRegular(expr)
        ? f.exprs().rebuild(expr, operands)
        : f.exprs().variable(expr.op().symbol(), expr.width());
  }
}
