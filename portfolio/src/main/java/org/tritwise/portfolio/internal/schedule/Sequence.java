package org.tritwise.portfolio.internal.schedule;

import org.tritwise.bitblast.internal.BitBlastEngine;
import org.tritwise.core.Counter;
import org.tritwise.core.Stage;
import org.tritwise.core.internal.engine.Engine;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.search.Search;
import org.tritwise.ls.internal.search.SearchEngine;

/** The paper's schedule: one short local search, then bit-blasting to the end. */
public final class Sequence implements Engine {
  private static final long PROPAGATIONS = 10_000;
  private static final long UPDATES = 2_000_000;

  private final SearchEngine searchEngine;
  private final long seed;

  public Sequence(SearchEngine searchEngine, long seed) {
    this.searchEngine = searchEngine;
    this.seed = seed;
  }

  @Override
  public Verdict solve(Formula formula, Meter meter) {
    Search search = searchEngine.start(formula, meter);
    return search.advance(
            meter.remaining(Counter.MOVES),
            Math.min(PROPAGATIONS, meter.remaining(Counter.PROPAGATIONS)),
            Math.min(UPDATES, meter.remaining(Counter.UPDATES)))
        ? new Verdict.Satisfied(search.assignment(), Stage.LOCAL_SEARCH)
        : new BitBlastEngine(seed).solve(formula, meter);
  }
}
