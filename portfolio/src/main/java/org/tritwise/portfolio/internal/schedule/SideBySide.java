package org.tritwise.portfolio.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Race;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.search.SearchEngine;

/** The portfolio on several threads: one for bit-blasting, and a search on each other. */
public final class SideBySide implements Procedure {
  private final Procedure complete;
  private final SearchEngine searchEngine;
  private final int searches;

  public SideBySide(Procedure complete, SearchEngine searchEngine, int searches) {
    this.complete = complete;
    this.searchEngine = searchEngine;
    this.searches = searches;
  }

  @Override
  public Verdict solve(Formula formula, Meter meter) {
    List<Function<Meter, Verdict>> attempts = new ArrayList<>();
    attempts.add(own -> complete.solve(formula, own));
    attempts.addAll(searchEngine.attempts(formula, meter, searches));
    return Race.runBehindFirst(attempts, meter);
  }
}
