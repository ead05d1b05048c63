package org.tritwise.portfolio.internal.incremental;

import java.util.LinkedHashSet;
import java.util.List;
import org.tritwise.bitblast.internal.CircuitSize;
import org.tritwise.core.Answer;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.search.SearchEngine;
import org.tritwise.portfolio.internal.schedule.Alternation;
import org.tritwise.portfolio.internal.schedule.Turns;

/**
 * Finds which candidates a refutation needs. It runs only on request, so a check is free to
 * simplify across them.
 */
final class Cores {
  private static final long LEAST_TICKS = 20 * Turns.FIRST_TICKS;
  private static final long TICKS_PER_CONFLICT = 20_000;
  private static final long MAX_GATES = 20_000_000;

  private final long seed;
  private final Meter meter;

  /** The effort allowed to the SAT solver, in proportion to what the check itself took. */
  private final long ticks;

  Cores(long seed, long conflictsOfCheck, Meter meter) {
    this.seed = seed;
    this.meter = meter;
    ticks = LEAST_TICKS + TICKS_PER_CONFLICT * conflictsOfCheck;
  }

  /** The kept clauses must have the refuted query loaded. */
  List<Term> find(KeptClauses kept, Candidates candidates) {
    if (kept.missingGates() <= MAX_GATES && kept.advance(ticks) instanceof Verdict.Refuted) {
      return List.copyOf(new LinkedHashSet<>(kept.core()));
    }
    // The refutation rests on simplification, which does not say what it used.
    candidates.shrink(
        formulas ->
            new Check(formulas, null, meter).decide(this::briefly).answer() == Answer.UNSAT);
    return candidates.core();
  }

  private Verdict briefly(Formula formula, Meter sameMeter) {
    Turns turns = new Alternation(SearchEngine.tuned(seed), seed).begin(formula, sameMeter);
    Verdict verdict = turns.searchFirst();
    return verdict instanceof Verdict.Undecided && CircuitSize.of(formula) <= MAX_GATES
        ? turns.prove(ticks / 8)
        : verdict;
  }
}
