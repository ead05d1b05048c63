package org.tritwise.ls;

import java.util.List;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.ls.internal.search.SearchEngine;
import org.tritwise.ls.internal.search.Technique;

/**
 * Looks for a model by local search alone. The search itself can only find models: the answer is
 * unsat only if simplification already shows it, and otherwise unknown once the budget is spent.
 */
public final class LocalSearch {
  private static final long DEFAULT_WORK = 100_000_000;

  private LocalSearch() {}

  /**
   * Searches with the default options for at most 100 million units of work, which is a few
   * seconds. Evaluating an operation of up to 64 bits is one unit, propagating through it is four,
   * and wider ones count in proportion to their cost. The same formula and seed give the same
   * result.
   *
   * @throws IllegalArgumentException if the term is not Boolean
   */
  public static Result sat(Term formula, long seed) {
    SearchEngine engine = engine(SearchOptions.builder().seed(seed).build());
    return check(formula, engine.limitedTo(DEFAULT_WORK), Budget.unlimited());
  }

  /**
   * Searches until there is a model or the budget is spent; on an unsatisfiable formula with an
   * unlimited budget, that can be for ever.
   *
   * @throws IllegalArgumentException if the term is not Boolean
   */
  public static Result sat(Term formula, SearchOptions options, Budget budget) {
    return check(formula, engine(options), budget);
  }

  private static Result check(Term formula, Procedure engine, Budget budget) {
    return Check.run(List.of(Check.requireFormula(formula)), engine, budget);
  }

  private static SearchEngine engine(SearchOptions options) {
    Technique technique = Technique.valueOf(options.config().name());
    return new SearchEngine(
        technique, SearchEngine.WORD_LEVEL_BITS, options.seed(), options.threads());
  }
}
