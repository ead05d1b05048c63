package org.tritwise.portfolio.internal.incremental;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tritwise.bitblast.internal.CircuitSize;
import org.tritwise.core.Answer;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.Engine;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.ls.internal.search.SearchEngine;
import org.tritwise.portfolio.internal.schedule.Alternation;
import org.tritwise.portfolio.internal.schedule.Turns;

/**
 * Finds which tracked assertions and assumptions a refutation needs. It runs only on request, so a
 * check is free to simplify across them.
 */
final class Cores {
  private static final long LEAST_TICKS = 20 * Turns.FIRST_TICKS;
  private static final long TICKS_PER_CONFLICT = 20_000;
  private static final long MAX_GATES = 20_000_000;
  private static final int MAX_TRIALS = 64;

  private final List<Term> untracked = new ArrayList<>();
  private final List<Term> assumptions;
  private final int known;
  private final long seed;

  /** The effort allowed to the SAT solver, in proportion to what the check itself took. */
  private final long ticks;

  private List<Term> core;

  Cores(Assertions assertions, List<Term> assumptions, long seed, long conflictsOfCheck) {
    this.assumptions = assumptions;
    this.known = assertions.size();
    this.seed = seed;
    ticks = LEAST_TICKS + TICKS_PER_CONFLICT * conflictsOfCheck;
    Set<Term> candidates = new LinkedHashSet<>();
    for (int i = 0; i < assertions.size(); i++) {
      (assertions.isTracked(i) ? candidates : untracked).add(assertions.get(i));
    }
    candidates.addAll(assumptions);
    core = List.copyOf(candidates);
  }

  boolean isEmpty() {
    return core.isEmpty();
  }

  List<Term> smallestSoFar() {
    return core;
  }

  List<Term> find(KeptClauses kept, Meter meter) {
    kept.load(assumptions, known);
    if (kept.missingGates() <= MAX_GATES && kept.advance(ticks) instanceof Verdict.Refuted) {
      return List.copyOf(new LinkedHashSet<>(kept.core()));
    }
    deleteChunks(meter);
    return core;
  }

  /** For refutations that rest on simplification: checks again without parts of the core. */
  private void deleteChunks(Meter meter) {
    int trials = 0;
    for (int length = core.size(); length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
      for (int from = 0; from < core.size() && trials++ < MAX_TRIALS; ) {
        List<Term> rest = new ArrayList<>(core);
        rest.subList(from, Math.min(from + length, rest.size())).clear();
        if (isRefuted(rest, meter)) {
          core = List.copyOf(rest);
        } else {
          from += length;
        }
      }
    }
  }

  private boolean isRefuted(List<Term> subset, Meter meter) {
    List<Term> formulas = new ArrayList<>(untracked);
    formulas.addAll(subset);
    Engine brief =
        (formula, own) -> {
          Turns turns = new Alternation(SearchEngine.tuned(seed), seed).begin(formula, own);
          Verdict verdict = turns.searchFirst();
          return verdict instanceof Verdict.Undecided && CircuitSize.of(formula) <= MAX_GATES
              ? turns.prove(ticks / 8)
              : verdict;
        };
    return new Check(formulas, null, meter).decide(brief).answer() == Answer.UNSAT;
  }
}
