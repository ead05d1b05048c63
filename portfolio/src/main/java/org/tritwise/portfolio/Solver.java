package org.tritwise.portfolio;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;
import org.tritwise.portfolio.internal.incremental.Assertions;
import org.tritwise.portfolio.internal.incremental.Checker;

/**
 * Decides whether a stack of assertions has a model. Checks are incremental: they reuse learnt
 * clauses, and start the local search from the last model.
 *
 * <p>A solver is for one thread at a time. Other threads end a check through its {@link Budget} or
 * by interruption, and the solver stays usable. Separate solvers share nothing and take no locks.
 */
public final class Solver {
  private final Assertions assertions = new Assertions();
  private final SolverOptions options;
  private final Checker checker;
  private final Map<Counter, Long> totals = new EnumMap<>(Counter.class);
  private @Nullable Model start;
  private @Nullable QuantifiedChecks quantifiedChecks;

  /** The position of the first assertion with a quantifier, or past every possible one. */
  private int firstQuantified = Integer.MAX_VALUE;

  /** What the last check assumed, while its answer is unsat and the assertions are unchanged. */
  private @Nullable List<Term> refutedAssumptions;

  /** A solver with the default options and no assertions. */
  public Solver() {
    this(SolverOptions.builder().build());
  }

  /** A solver with no assertions. */
  public Solver(SolverOptions options) {
    this.options = options;
    checker = Engines.checker(options, assertions);
  }

  /**
   * Asserts a formula in the current scope.
   *
   * @throws IllegalArgumentException if the term is not Boolean
   */
  public void add(Term formula) {
    add(formula, false);
  }

  private void add(Term formula, boolean tracked) {
    assertions.add(Check.requireFormula(formula), tracked);
    if (formula.hasQuantifier()) {
      firstQuantified = Math.min(firstQuantified, assertions.size() - 1);
    }
    refutedAssumptions = null;
  }

  /**
   * Asserts a formula in the current scope, and lets {@link #unsatCore} tell whether it is needed.
   *
   * @throws IllegalArgumentException if the term is not Boolean
   */
  public void track(Term formula) {
    add(formula, true);
  }

  /** Opens a scope. */
  public void push() {
    assertions.push();
  }

  /**
   * Closes the latest scope and drops its assertions.
   *
   * @throws IllegalStateException if no scope is open
   */
  public void pop() {
    assertions.pop();
    checker.notePop();
    firstQuantified = firstQuantified < assertions.size() ? firstQuantified : Integer.MAX_VALUE;
    refutedAssumptions = null;
  }

  /**
   * Makes the local search of the next check begin with these values. If they satisfy it, they are
   * its model. Variables that the check does not mention keep their values in any case.
   */
  public void startFrom(Model values) {
    start = Objects.requireNonNull(values);
  }

  /** Decides the assertions, however long it takes. Interrupting the thread gives unknown. */
  public Result check() {
    return check(Budget.unlimited());
  }

  /** Decides the assertions, or answers unknown once the budget is spent. */
  public Result check(Budget budget) {
    return check(List.of(), budget);
  }

  /**
   * Decides the assertions together with formulas that hold for this check only.
   *
   * @throws IllegalArgumentException if an assumption is not Boolean
   * @throws java.io.UncheckedIOException if the options name a SAT command or a CNF file that fails
   */
  public Result check(List<Term> assumptions, Budget budget) {
    List<Term> assumed = List.copyOf(assumptions);
    for (Term assumption : assumed) {
      Check.requireFormula(assumption);
    }
    Model from = start;
    start = null;
    refutedAssumptions = null;
    Result result =
        instantiates(assumed)
            ? quantifiedChecks().check(assertions.with(assumed), budget)
            : checker.check(assumed, from, budget);
    refutedAssumptions = result.answer() == Answer.UNSAT ? assumed : null;
    for (Counter counter : Counter.values()) {
      totals.put(counter, count(counter) + result.count(counter));
    }
    return from != null && result.isSat() ? completed(result, from) : result;
  }

  /**
   * Tracked assertions and assumptions of the last check that have no model together with the other
   * assertions. The core need not be minimal. Finding it can take as long as the check did; if the
   * budget runs out, it is only larger.
   *
   * @throws IllegalStateException unless the last check answered unsat, with no assertion added or
   *     popped since
   */
  public List<Term> unsatCore(Budget budget) {
    if (refutedAssumptions == null) {
      throw new IllegalStateException("there is no core: the assertions were not just refuted");
    }
    return instantiates(refutedAssumptions)
        ? quantifiedChecks().core(assertions, refutedAssumptions, budget)
        : checker.core(refutedAssumptions, budget);
  }

  /**
   * A term without quantifiers that has the given one's value under every assignment, and no
   * variables but its free ones. It is made by the same {@link org.tritwise.core.Terms}. The
   * assertions play no part. Empty if the budget is spent first.
   */
  public Optional<Term> eliminateQuantifiers(Term term, Budget budget) {
    return quantifiedChecks().eliminate(term, budget);
  }

  /** How much work of one kind all checks so far did together. */
  public long count(Counter counter) {
    return totals.getOrDefault(counter, 0L);
  }

  private boolean instantiates(List<Term> assumptions) {
    boolean quantified = firstQuantified < assertions.size();
    for (Term assumption : assumptions) {
      quantified |= assumption.hasQuantifier();
    }
    return quantified;
  }

  private QuantifiedChecks quantifiedChecks() {
    if (quantifiedChecks == null) {
      quantifiedChecks = new QuantifiedChecks(options);
    }
    return quantifiedChecks;
  }

  private static Result completed(Result result, Model start) {
    Map<Term, BitVector> values = new LinkedHashMap<>();
    for (Model model : List.of(start, result.model())) {
      for (Term variable : model.variables()) {
        values.put(variable, model.valueOf(variable));
      }
    }
    Map<Counter, Long> counts = new EnumMap<>(Counter.class);
    for (Counter counter : Counter.values()) {
      counts.put(counter, result.count(counter));
    }
    return Result.sat(Model.of(values), result.decidedBy().orElseThrow(), counts);
  }
}
