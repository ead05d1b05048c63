package org.tritwise.workbench.internal.prove;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;
import org.tritwise.workbench.internal.expr.Generalisation;
import org.tritwise.workbench.internal.expr.Widths;

/**
 * That {@code negation} has no model while every parameter is at least {@code leastWidth}. The
 * width that it was written at, or else 0, is a likely place for a counterexample.
 */
public record Conjecture(
    Exprs exprs, Expr negation, int leastWidth, int writtenWidth, List<String> readings) {
  public static final int MAX_LEAST_WIDTH = 4096;

  /** Takes the formula's one width for the parameter k. */
  public static Conjecture ofOneWidth(Term claim) {
    int bits = Widths.onlyWidth(claim);
    return of(claim, Widths.parameterAt(bits), bits);
  }

  public static Conjecture of(Term claim, Widths widths, int writtenWidth) {
    Exprs exprs = new Exprs();
    Generalisation generalisation = new Generalisation(exprs, widths);
    Expr negation = exprs.apply(Op.NOT, generalisation.of(claim));
    return new Conjecture(exprs, negation, 1, writtenWidth, generalisation.readings());
  }

  /** A copy for one attempt, which adds expressions of its own. */
  public Conjecture attemptFrom(int width) {
    return new Conjecture(new Exprs(exprs), negation, width, writtenWidth, readings);
  }

  /** The same attempt with another least width. */
  Conjecture from(int width) {
    return new Conjecture(exprs, negation, width, writtenWidth, readings);
  }

  /** The names of the parameters; k stands in if there are none. */
  public List<String> parameters(Meter meter) {
    SortedSet<String> names = new TreeSet<>();
    negation.fold(meter, (expr, operands) -> names.addAll(expr.width().parameters().keySet()));
    return names.isEmpty() ? List.of("k") : List.copyOf(names);
  }
}
