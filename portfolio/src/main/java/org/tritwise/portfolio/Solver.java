package org.tritwise.portfolio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;

/**
 * Decides whether a stack of assertions has a model. Each check starts afresh from the assertions
 * in scope. A solver is for one thread at a time; separate solvers share nothing.
 */
public final class Solver {
  private final SolverOptions options;
  private final List<Term> assertions = new ArrayList<>();
  private final ArrayDeque<Integer> scopeStarts = new ArrayDeque<>();

  /** A solver with the default options and no assertions. */
  public Solver() {
    this(SolverOptions.builder().build());
  }

  /** A solver with no assertions. */
  public Solver(SolverOptions options) {
    this.options = options;
  }

  /**
   * Asserts a formula in the current scope.
   *
   * @throws IllegalArgumentException if the term is not Boolean
   */
  public void add(Term formula) {
    assertions.add(Check.requireFormula(formula));
  }

  /** Opens a scope. */
  public void push() {
    scopeStarts.push(assertions.size());
  }

  /**
   * Closes the latest scope and drops its assertions.
   *
   * @throws IllegalStateException if no scope is open
   */
  public void pop() {
    if (scopeStarts.isEmpty()) {
      throw new IllegalStateException("there is no scope to pop");
    }
    assertions.subList(scopeStarts.pop(), assertions.size()).clear();
  }

  /** Decides the assertions, however long it takes. Interrupting the thread gives unknown. */
  public Result check() {
    return check(Budget.unlimited());
  }

  /** Decides the assertions, or answers unknown once the budget is spent. */
  public Result check(Budget budget) {
    return check(List.of(), budget);
  }

  /**
   * Decides the assertions together with formulas that hold for this check only.
   *
   * @throws IllegalArgumentException if an assumption is not Boolean
   * @throws java.io.UncheckedIOException if the options name a SAT command or a CNF file that fails
   */
  public Result check(List<Term> assumptions, Budget budget) {
    List<Term> all = new ArrayList<>(assertions);
    for (Term assumption : assumptions) {
      all.add(Check.requireFormula(assumption));
    }
    return Check.run(all, Engines.of(options), budget);
  }
}
