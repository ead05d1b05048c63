package org.tritwise.portfolio.internal.incremental;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.portfolio.internal.schedule.Alternation;
import org.tritwise.portfolio.internal.schedule.Turns;

/**
 * One check that follows others. Kept clauses cannot be simplified as far as a query by itself can,
 * and either can be worth orders of magnitude, so the two ways share the work.
 */
final class Recheck implements Procedure {
  /** These make a first turn of the kept clauses cost a few times what simplifying afresh does. */
  private static final long LEADING_TICKS_PER_NODE = 1000;

  private static final long LEADING_GATES_PER_NODE = 16;

  private final Alternation alternation;
  private final KeptClauses kept;
  private final List<Term> formulas;
  private final List<Term> assumptions;
  private final int known;
  private final Meter meter;
  private final long earlierTicks;
  private boolean loaded;
  private @Nullable Verdict keptVerdict;

  Recheck(
      Alternation alternation,
      KeptClauses kept,
      Assertions assertions,
      List<Term> assumptions,
      int known,
      Meter meter) {
    this.alternation = alternation;
    this.kept = kept;
    this.formulas = assertions.with(assumptions);
    this.assumptions = assumptions;
    this.known = known;
    this.meter = meter;
    earlierTicks = kept.ticks();
  }

  Result decide(@Nullable Model start, boolean clausesFirst) {
    if (clausesFirst && usesKeptClauses() && isCheapToEncode()) {
      advanceKept(LEADING_TICKS_PER_NODE * kept.size());
    }
    Result afresh = keptVerdict == null ? new Check(formulas, start, meter).decide(this) : null;
    if (keptVerdict instanceof Verdict.Satisfied satisfied) {
      Model model = kept.model(satisfied.assignment(), formulas);
      return Check.confirm(model, formulas, satisfied.stage(), meter);
    }
    if (keptVerdict instanceof Verdict.Refuted refuted) {
      return Result.unsat(refuted.stage(), meter.counts());
    }
    return Objects.requireNonNull(afresh);
  }

  boolean keptClausesDecided() {
    return keptVerdict != null;
  }

  /** Leaves the formula undecided if the kept clauses decide first. */
  @Override
  public Verdict solve(Formula formula, Meter sameMeter) {
    Turns turns = alternation.begin(formula, meter);
    Verdict verdict = turns.searchFirst();
    if (!(verdict instanceof Verdict.Undecided)) {
      return verdict;
    }
    return usesKeptClauses() ? share(turns) : turns.finish();
  }

  private Verdict share(Turns turns) {
    for (long ticks = Turns.FIRST_TICKS; ; ticks = Turns.after(ticks)) {
      if (advanceKept(ticks)) {
        return new Verdict.Undecided(UnknownReason.STEP_LIMIT);
      }
      Verdict verdict = turns.search(ticks);
      if (verdict instanceof Verdict.Undecided && outgrowsEarlierChecks()) {
        verdict = turns.prove(ticks);
      }
      if (Turns.isLast(verdict, meter)) {
        return verdict;
      }
    }
  }

  /** A check that is far harder than all before it together has little to gain from them. */
  private boolean outgrowsEarlierChecks() {
    return kept.ticks() - earlierTicks > 2 * earlierTicks + 8 * Turns.FIRST_TICKS;
  }

  private boolean advanceKept(long ticks) {
    Verdict verdict = kept.advance(ticks);
    keptVerdict = verdict instanceof Verdict.Undecided ? null : verdict;
    return Turns.isLast(verdict, meter);
  }

  private boolean usesKeptClauses() {
    if (!loaded) {
      kept.load(assumptions, known);
      loaded = true;
    }
    return kept.isMostlyKnown();
  }

  private boolean isCheapToEncode() {
    return kept.missingGates() <= LEADING_GATES_PER_NODE * kept.size();
  }
}
