package org.tritwise.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.portfolio.internal.incremental.Assertions;
import org.tritwise.portfolio.internal.incremental.Candidates;
import org.tritwise.quantifiers.internal.search.Decision;
import org.tritwise.quantifiers.internal.search.Elimination;
import org.tritwise.quantifiers.internal.search.GroundSolver;

/** A solver's work on formulas with quantifiers, whose ground queries go to other solvers. */
final class QuantifiedChecks implements Supplier<GroundSolver> {
  /** The steps that each check for a smaller core may take beyond twice those of the refutation. */
  private static final long SPARE_CONFLICTS = 1000;

  private final SolverOptions options;
  private final SolverOptions groundOptions;
  private long lastSteps;

  QuantifiedChecks(SolverOptions options) {
    this.options = options;
    groundOptions = options.forGroundQueries();
  }

  Result check(List<Term> formulas, Budget budget) {
    if (options.engine() == Engine.LOCAL_SEARCH) {
      // Both answers rest on ground queries that are unsatisfiable.
      return Result.unknown(UnknownReason.INCOMPLETE, Map.of());
    }
    Result result = decide(formulas, budget);
    lastSteps = result.count(Counter.SAT_CONFLICTS) + result.count(Counter.INSTANTIATIONS);
    return result;
  }

  Optional<Term> eliminate(Term term, Budget budget) {
    return Elimination.run(term, options.search().seed(), this, budget);
  }

  List<Term> core(Assertions assertions, List<Term> assumptions, Budget budget) {
    long conflicts = Math.min(2 * lastSteps + SPARE_CONFLICTS, budget.limit(Counter.SAT_CONFLICTS));
    Budget attempt = Budget.builder().within(budget).maxConflicts(conflicts).build();
    Candidates candidates = new Candidates(assertions, assumptions);
    candidates.shrink(formulas -> decide(formulas, attempt).answer() == Answer.UNSAT);
    return candidates.core();
  }

  private Result decide(List<Term> formulas, Budget budget) {
    return Decision.run(formulas, options.instantiation(), options.search().seed(), this, budget);
  }

  @Override
  public GroundSolver get() {
    Solver solver = new Solver(groundOptions);
    return new GroundSolver() {
      @Override
      public void add(Term formula) {
        solver.add(formula);
      }

      @Override
      public Result check(Budget budget) {
        return solver.check(budget);
      }
    };
  }
}
