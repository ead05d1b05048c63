package org.tritwise.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.SymbolicWidth;
import org.tritwise.workbench.internal.expr.Widths;
import org.tritwise.workbench.internal.prove.Conjecture;
import org.tritwise.workbench.internal.prove.Strategy;

/**
 * That a formula is true for all values of its variables, at all widths. The formula is written at
 * any sample widths. The constants 0, 1, all ones, the signed minimum and maximum, and the width
 * itself change with the width; others keep their value modulo 2^width, and indices stay as they
 * are. A claim is immutable. Making or translating one on an interrupted thread ends with a {@link
 * CancellationException}.
 */
public final class Claim {
  private final Conjecture conjecture;
  private final int minWidth;

  private Claim(Conjecture conjecture, int minWidth) {
    this.conjecture = conjecture;
    this.minWidth = minWidth;
  }

  /**
   * The claim whose parameter k is the formula's one width. Beside a greater width, terms of one
   * bit stay so; without one, they all have k bits.
   *
   * @throws IllegalArgumentException if the term is not Boolean, or mixes widths in other ways
   */
  public static Claim of(Term formula) {
    return new Claim(interruptibly(() -> Conjecture.ofOneWidth(Check.requireFormula(formula))), 1);
  }

  /**
   * The claim in which variables have symbolic widths; those not listed keep theirs. A constant
   * takes the symbolic width of the terms that are written with as many bits.
   *
   * @throws IllegalArgumentException if the formula is not well-sorted at all widths, a constant's
   *     width is ambiguous, or a key is not a bit-vector variable
   */
  public static Claim of(Term formula, Map<Term, Width> widths) {
    Map<Term, SymbolicWidth> sums = new HashMap<>();
    widths.forEach(
        (variable, width) -> {
          if (variable.op() != Op.VARIABLE || variable.sort().isBool()) {
            throw new IllegalArgumentException(
                "only a bit-vector variable takes a width, not " + variable);
          }
          sums.put(variable, width.sum());
        });
    if (sums.isEmpty()) {
      throw new IllegalArgumentException("no variable has a symbolic width");
    }
    Check.requireFormula(formula);
    return new Claim(
        interruptibly(() -> Conjecture.of(formula, Widths.declared(formula, sums), 0)), 1);
  }

  /**
   * The same claim for parameters of at least this value, in place of 1.
   *
   * @throws IllegalArgumentException unless it is from 1 to 4,096
   */
  public Claim withMinWidth(int width) {
    if (width < 1 || width > Conjecture.MAX_LEAST_WIDTH) {
      throw new IllegalArgumentException(
          "the least width must be from 1 to " + Conjecture.MAX_LEAST_WIDTH + ", but is " + width);
    }
    return new Claim(conjecture, width);
  }

  /** How each constant was read, as in {@code (_ bv255 8) is all ones}. */
  public List<String> readings() {
    return conjecture.readings();
  }

  /** An SMT-LIB script over the integers that is unsatisfiable only if the claim holds. */
  public String toUfnia(Axiomatisation mode) {
    return interruptibly(() -> Strategy.translation(conjecture(), new Meter(Budget.unlimited())))
        .script(mode.axioms());
  }

  private static <T> T interruptibly(Supplier<T> work) {
    try {
      return work.get();
    } catch (BudgetSpent e) {
      CancellationException cancelled = new CancellationException("the thread was interrupted");
      cancelled.initCause(e);
      throw cancelled;
    }
  }

  Conjecture conjecture() {
    return conjecture.attemptFrom(minWidth);
  }
}
