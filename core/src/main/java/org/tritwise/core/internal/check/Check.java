package org.tritwise.core.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Stage;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.core.internal.simplify.Lowering;
import org.tritwise.core.internal.simplify.Simplifier;

/** The way of every query: simplify, run an engine, map the model back, and check it. */
public final class Check {
  private final List<Term> assertions;
  private final Meter meter;
  private final NodeTable table;
  private final Map<Term, Node> variables;
  private final Simplifier simplifier;
  private final List<Node> lowered;
  private final @Nullable Assignment start;

  /** Lowers the assertions, which must all be formulas. A search will begin at the start. */
  public Check(List<Term> assertions, @Nullable Model start, Meter meter) {
    this.assertions = assertions;
    this.meter = meter;
    table = new NodeTable(meter);
    Rewriter rewriter = new Rewriter(table, meter);
    Lowering lowering = new Lowering(rewriter, meter);
    simplifier = new Simplifier(rewriter, meter);
    lowered = new ArrayList<>(assertions.size());
    for (Term assertion : assertions) {
      Node root = lowering.lower(assertion);
      lowered.add(root);
      if (root.isConstant() && root.value().isZero()) {
        break;
      }
    }
    variables = lowering.variables();
    this.start = start == null ? null : assignmentOf(start);
  }

  /** Decides the conjunction of the assertions. */
  public static Result run(List<Term> assertions, Procedure engine, Budget budget) {
    return run(assertions, null, engine, budget);
  }

  /** Decides the conjunction of the assertions, trying the start and its neighbours first. */
  public static Result run(
      List<Term> assertions, @Nullable Model start, Procedure engine, Budget budget) {
    Meter meter = new Meter(budget);
    try {
      return new Check(assertions, start, meter).decide(engine);
    } catch (BudgetSpent | OutOfMemoryError stop) {
      // All that the check allocated is unreachable here, so the caller can go on.
      return stopped(stop, meter);
    }
  }

  /** The result of a check that a spent budget or a full heap has unwound. */
  public static Result stopped(Throwable stop, Meter meter) {
    return Result.unknown(
        stop instanceof BudgetSpent spent ? spent.reason() : UnknownReason.MEMOUT, meter.counts());
  }

  /** Returns the term, or throws if it is not Boolean. */
  public static Term requireFormula(Term term) {
    if (!term.sort().isBool()) {
      throw new IllegalArgumentException("a formula must be Bool, but is " + term.sort());
    }
    return term;
  }

  /** The result sat, but only if the model does satisfy the assertions. */
  public static Result confirm(Model model, List<Term> assertions, Stage stage, Meter meter) {
    Optional<Boolean> satisfied = model.satisfiesAll(assertions, meter.budget());
    if (satisfied.isEmpty()) {
      throw BudgetSpent.of(meter.budget());
    }
    if (!satisfied.get()) {
      throw new IllegalStateException("internal error: a model failed its check and is withheld");
    }
    return Result.sat(model, stage, meter.counts());
  }

  /** Simplifies and runs the engine. It may throw {@link BudgetSpent}, and is for one call. */
  public Result decide(Procedure engine) {
    if (start != null && start.satisfies(lowered, meter)) {
      engine.inspect(unsimplified(), meter);
      return confirm(modelOf(start), assertions, Stage.LOCAL_SEARCH, meter);
    }
    Formula formula = simplifier.simplify(lowered);
    if (start != null) {
      simplifier.startAt(start);
      formula.startAt(start);
    }
    engine.inspect(formula, meter);
    Verdict verdict = formula.isConstant() ? trivial(formula) : engine.solve(formula, meter);
    if (verdict instanceof Verdict.Satisfied satisfied) {
      return confirm(restore(satisfied.assignment()), assertions, satisfied.stage(), meter);
    }
    if (verdict instanceof Verdict.Refuted refuted) {
      return Result.unsat(refuted.stage(), meter.counts());
    }
    return Result.unknown(((Verdict.Undecided) verdict).reason(), meter.counts());
  }

  /** Maps values of the simplified formula's variables back to those of the assertions. */
  public Model restore(Assignment assignment) {
    simplifier.restore(assignment);
    return modelOf(assignment);
  }

  /** The assertions with only rewriting applied, which keeps all their models. */
  public Formula unsimplified() {
    return new Formula(table, lowered);
  }

  /** The node of each variable of the assertions. */
  public Map<Term, Node> variables() {
    return variables;
  }

  private static Verdict trivial(Formula formula) {
    return formula.roots().isEmpty()
        ? new Verdict.Satisfied(new Assignment(), Stage.SIMPLIFIER)
        : new Verdict.Refuted(Stage.SIMPLIFIER);
  }

  private Assignment assignmentOf(Model model) {
    Assignment assignment = new Assignment();
    for (Map.Entry<Term, Node> variable : variables().entrySet()) {
      meter.tick(8);
      if (model.variables().contains(variable.getKey())) {
        assignment.set(variable.getValue(), model.valueOf(variable.getKey()));
      }
    }
    return assignment;
  }

  private Model modelOf(Assignment assignment) {
    Map<Term, BitVector> values = new LinkedHashMap<>();
    for (Map.Entry<Term, Node> variable : variables().entrySet()) {
      meter.tick(8);
      values.put(variable.getKey(), assignment.valueOf(variable.getValue()));
    }
    return Model.of(values);
  }
}
