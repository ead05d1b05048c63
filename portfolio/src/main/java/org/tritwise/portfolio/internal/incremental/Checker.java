package org.tritwise.portfolio.internal.incremental;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.portfolio.internal.schedule.Alternation;

/** Checks a stack of assertions again and again, and holds what one check leaves for the next. */
public final class Checker {
  private final Assertions assertions;
  private final Procedure afresh;
  private final @Nullable Alternation alternation;
  private final boolean searches;
  private final long seed;
  private final Meter meter = new Meter(Budget.unlimited());
  private @Nullable KeptClauses kept;
  private @Nullable Model lastModel;
  private boolean hasChecked;
  private boolean keptClausesDecidedLast;
  private long lastConflicts;

  /** How many of the assertions were part of the previous check. */
  private int known;

  /**
   * Clauses are kept only if there is an alternation, and the last model only if the engines
   * search.
   */
  public Checker(
      Assertions assertions,
      Procedure afresh,
      @Nullable Alternation alternation,
      boolean searches,
      long seed) {
    this.assertions = assertions;
    this.afresh = afresh;
    this.alternation = alternation;
    this.searches = searches;
    this.seed = seed;
  }

  /** Must follow every pop of the assertions. */
  public void notePop() {
    known = Math.min(known, assertions.size());
    if (kept != null) {
      kept.notePop();
    }
  }

  /** Decides the assertions and assumptions; without a start, the search takes the last model. */
  public Result check(List<Term> assumptions, @Nullable Model start, Budget budget) {
    Model from = !searches ? null : start != null ? start : lastModel;
    // One check alone is the commonest use, and pays nothing for those that might follow.
    Result result =
        hasChecked && alternation != null
            ? checkAgain(alternation, assumptions, from, start == null, budget)
            : Check.run(assertions.with(assumptions), from, afresh, budget);
    hasChecked = true;
    known = assertions.size();
    lastConflicts = result.count(Counter.SAT_CONFLICTS);
    lastModel = result.isSat() ? result.model() : lastModel;
    return result;
  }

  /** After an unsat check under these assumptions: a core, as small as the budget allows. */
  public List<Term> core(List<Term> assumptions, Budget budget) {
    Candidates candidates = new Candidates(assertions, assumptions);
    if (candidates.core().isEmpty()) {
      return List.of();
    }
    meter.renew(budget);
    try {
      kept().load(assumptions, known);
      return new Cores(seed, lastConflicts, meter).find(kept(), candidates);
    } catch (BudgetSpent | OutOfMemoryError stop) {
      kept = stop instanceof BudgetSpent ? kept : null;
      return candidates.core();
    } finally {
      dropIfWorthless();
    }
  }

  private Result checkAgain(
      Alternation turns,
      List<Term> assumptions,
      @Nullable Model start,
      boolean mayPutClausesFirst,
      Budget budget) {
    meter.renew(budget);
    try {
      Recheck recheck = new Recheck(turns, kept(), assertions, assumptions, known, meter);
      Result result = recheck.decide(start, mayPutClausesFirst && keptClausesDecidedLast);
      keptClausesDecidedLast = recheck.keptClausesDecided();
      return result;
    } catch (BudgetSpent | OutOfMemoryError stop) {
      kept = stop instanceof BudgetSpent ? kept : null;
      return Check.stopped(stop, meter);
    } finally {
      dropIfWorthless();
    }
  }

  private KeptClauses kept() {
    if (kept == null) {
      kept = new KeptClauses(assertions, seed, meter);
    }
    return kept;
  }

  private void dropIfWorthless() {
    if (kept != null && !kept.isWorthKeeping()) {
      kept = null;
    }
  }
}
