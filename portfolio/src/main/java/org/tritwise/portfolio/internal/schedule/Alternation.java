package org.tritwise.portfolio.internal.schedule;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.search.SearchEngine;

/** Local search and SAT solving in {@link Turns} that grow. */
public final class Alternation implements Procedure {
  private final @Nullable SearchEngine searchEngine;
  private final long seed;

  /** Without a search engine, every turn is the SAT solver's. */
  public Alternation(@Nullable SearchEngine searchEngine, long seed) {
    this.searchEngine = searchEngine;
    this.seed = seed;
  }

  public Turns begin(Formula formula, Meter meter) {
    return new Turns(
        formula, searchEngine == null ? null : searchEngine.start(formula, meter), seed, meter);
  }

  @Override
  public Verdict solve(Formula formula, Meter meter) {
    Turns turns = begin(formula, meter);
    Verdict verdict = turns.searchFirst();
    return verdict instanceof Verdict.Undecided ? turns.finish() : verdict;
  }
}
