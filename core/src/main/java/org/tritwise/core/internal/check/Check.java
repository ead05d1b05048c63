package org.tritwise.core.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Stage;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Engine;
import org.tritwise.core.internal.engine.Meter;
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
  private final Lowering lowering;
  private final Simplifier simplifier;

  private Check(List<Term> assertions, Meter meter) {
    this.assertions = assertions;
    this.meter = meter;
    Rewriter rewriter = new Rewriter(new NodeTable(), meter);
    lowering = new Lowering(rewriter, meter);
    simplifier = new Simplifier(rewriter, meter);
  }

  /** Decides the conjunction of the assertions, which must all be formulas. */
  public static Result run(List<Term> assertions, Engine engine, Budget budget) {
    Meter meter = new Meter(budget);
    try {
      return new Check(assertions, meter).decide(engine);
    } catch (BudgetSpent spent) {
      return Result.unknown(spent.reason(), meter.counts());
    } catch (OutOfMemoryError full) {
      // All that the check allocated is unreachable here, so the caller can go on.
      return Result.unknown(UnknownReason.MEMOUT, meter.counts());
    }
  }

  /** Returns the term, or throws if it is not Boolean. */
  public static Term requireFormula(Term term) {
    if (!term.sort().isBool()) {
      throw new IllegalArgumentException("a formula must be Bool, but is " + term.sort());
    }
    return term;
  }

  private Result decide(Engine engine) {
    List<Node> lowered = new ArrayList<>(assertions.size());
    for (Term assertion : assertions) {
      lowered.add(lowering.lower(assertion));
    }
    Formula formula = simplifier.simplify(lowered);
    engine.inspect(formula, meter);
    Verdict verdict = formula.isConstant() ? trivial(formula) : engine.solve(formula, meter);
    if (verdict instanceof Verdict.Satisfied satisfied) {
      return Result.sat(checkedModel(satisfied.assignment()), satisfied.stage(), meter.counts());
    }
    if (verdict instanceof Verdict.Refuted refuted) {
      return Result.unsat(refuted.stage(), meter.counts());
    }
    return Result.unknown(((Verdict.Undecided) verdict).reason(), meter.counts());
  }

  private static Verdict trivial(Formula formula) {
    return formula.roots().isEmpty()
        ? new Verdict.Satisfied(new Assignment(), Stage.SIMPLIFIER)
        : new Verdict.Refuted(Stage.SIMPLIFIER);
  }

  private Model checkedModel(Assignment assignment) {
    simplifier.restore(assignment);
    Map<Term, BitVector> values = new LinkedHashMap<>();
    for (Map.Entry<Term, Node> variable : lowering.variables().entrySet()) {
      values.put(variable.getKey(), assignment.valueOf(variable.getValue()));
    }
    Model model = Model.of(values);
    if (!model.satisfiesAll(assertions)) {
      throw new IllegalStateException("internal error: a model failed its check and is withheld");
    }
    return model;
  }
}
