package org.tritwise.ls;

import java.util.List;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;
import org.tritwise.ls.internal.search.SearchEngine;
import org.tritwise.ls.internal.search.Technique;

/**
 * Looks for a model by local search alone. The search itself can only find models: the answer is
 * unsat only if simplification already shows it, and otherwise unknown once the budget is spent.
 */
public final class LocalSearch {
  private static final long DEFAULT_PROPAGATIONS = 10_000_000;
  private static final long DEFAULT_UPDATES = 100_000_000;

  private LocalSearch() {}

  /**
   * Searches with the default options for at most 10 million propagations and 100 million updates,
   * which is a second or two at widths up to 64. The same formula and seed give the same result.
   *
   * @throws IllegalArgumentException if the term is not Boolean
   */
  public static Result sat(Term formula, long seed) {
    Budget budget =
        Budget.builder().maxPropagations(DEFAULT_PROPAGATIONS).maxUpdates(DEFAULT_UPDATES).build();
    return sat(formula, SearchOptions.builder().seed(seed).build(), budget);
  }

  /**
   * Searches until there is a model or the budget is spent; on an unsatisfiable formula with an
   * unlimited budget, that can be for ever.
   *
   * @throws IllegalArgumentException if the term is not Boolean
   */
  public static Result sat(Term formula, SearchOptions options, Budget budget) {
    SearchEngine engine =
        new SearchEngine(
            Technique.valueOf(options.config().name()),
            SearchEngine.WORD_LEVEL_BITS,
            options.seed(),
            options.threads());
    return Check.run(List.of(Check.requireFormula(formula)), engine, budget);
  }
}
