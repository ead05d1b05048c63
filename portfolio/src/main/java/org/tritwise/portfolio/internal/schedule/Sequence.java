package org.tritwise.portfolio.internal.schedule;

import org.tritwise.core.Counter;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.search.Search;
import org.tritwise.ls.internal.search.SearchEngine;

/** The paper's schedule: one short local search, then a complete engine to the end. */
public final class Sequence implements Procedure {
  private static final long PROPAGATIONS = 10_000;
  private static final long UPDATES = 2_000_000;

  private final SearchEngine searchEngine;
  private final Procedure complete;

  public Sequence(SearchEngine searchEngine, Procedure complete) {
    this.searchEngine = searchEngine;
    this.complete = complete;
  }

  @Override
  public Verdict solve(Formula formula, Meter meter) {
    Search search = searchEngine.start(formula, meter);
    return search.advance(
            meter.remaining(Counter.MOVES),
            Math.min(PROPAGATIONS, meter.remaining(Counter.PROPAGATIONS)),
            Math.min(UPDATES, meter.remaining(Counter.UPDATES)))
        ? search.verdict()
        : complete.solve(formula, meter);
  }
}
