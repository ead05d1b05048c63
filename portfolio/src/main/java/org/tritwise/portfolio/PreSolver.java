package org.tritwise.portfolio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;
import org.tritwise.ls.internal.search.ImpliedBits;
import org.tritwise.ls.internal.search.SearchEngine;
import org.tritwise.portfolio.internal.schedule.Alternation;
import org.tritwise.portfolio.internal.schedule.Turns;
import org.tritwise.ternary.Ternary;

/**
 * A short local search to run before another solver. Its work is in proportion to the circuit that
 * bit-blasting would build, so it costs a small part of what a model saves. It holds no state, and
 * any thread may use it.
 */
public final class PreSolver {
  private final long seed;

  /** A pre-solver with seed 0. */
  public PreSolver() {
    this(0);
  }

  /** A pre-solver whose random choices follow from the seed. */
  public PreSolver(long seed) {
    this.seed = seed;
  }

  /**
   * Looks briefly for a model of all the formulas; the budget can only make it briefer. It does not
   * try if there is a quantifier.
   *
   * @throws IllegalArgumentException if a term is not Boolean
   */
  public Outcome solve(List<Term> formulas, Budget budget) {
    return new Outcome(formulas, null, seed, budget);
  }

  /**
   * Looks briefly for a model, beginning with the given values.
   *
   * @throws IllegalArgumentException if a term is not Boolean
   */
  public Outcome solve(List<Term> formulas, Model start, Budget budget) {
    return new Outcome(formulas, Objects.requireNonNull(start), seed, budget);
  }

  /**
   * A result, and hints for the host solver. The hints are worked out on request, within what is
   * left of the budget, so an outcome is for one thread at a time.
   */
  public static final class Outcome {
    private final Result result;
    private final Meter meter;
    private @Nullable Check check;
    private @Nullable Turns turns;

    private Outcome(List<Term> formulas, @Nullable Model start, long seed, Budget budget) {
      for (Term formula : formulas) {
        Check.requireFormula(formula);
      }
      meter = new Meter(budget);
      result = decide(List.copyOf(formulas), start, seed);
    }

    /** Sat with a checked model, unsat if simplification shows it, and otherwise unknown. */
    public Result result() {
      return result;
    }

    /** The model, or else the values under which the search saw the fewest false constraints. */
    public Model bestAssignment() {
      if (result.isSat()) {
        return result.model();
      }
      try {
        if (check != null && turns != null) {
          return check.restore(turns.bestAssignment());
        }
      } catch (BudgetSpent spent) {
        // No hint is a valid hint.
      }
      return Model.of(Map.of());
    }

    /** Bits that every model has. Only variables of up to 64 bits with such a bit are listed. */
    public Map<Term, Ternary> constantBits() {
      try {
        return check == null ? Map.of() : constantBits(check);
      } catch (BudgetSpent spent) {
        return Map.of();
      }
    }

    private Map<Term, Ternary> constantBits(Check checked) {
      Map<Node, Ternary> implied = ImpliedBits.ofVariables(checked.unsimplified(), meter);
      Map<Term, Ternary> bits = new LinkedHashMap<>();
      for (Map.Entry<Term, Node> variable : checked.variables().entrySet()) {
        if (implied.containsKey(variable.getValue())) {
          bits.put(variable.getKey(), implied.get(variable.getValue()));
        }
      }
      return bits;
    }

    private Result decide(List<Term> formulas, @Nullable Model start, long seed) {
      for (Term formula : formulas) {
        if (formula.hasQuantifier()) {
          return Result.unknown(UnknownReason.INCOMPLETE, Map.of());
        }
      }
      try {
        check = new Check(formulas, start, meter);
        return check.decide(
            new Procedure() {
              @Override
              public Verdict solve(Formula formula, Meter own) {
                turns = new Alternation(SearchEngine.tuned(seed), seed).begin(formula, own);
                return turns.searchFirst();
              }
            });
      } catch (BudgetSpent | OutOfMemoryError stop) {
        check = null;
        turns = null;
        return Check.stopped(stop, meter);
      }
    }
  }
}
