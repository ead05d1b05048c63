package org.tritwise.quantifiers.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Result;
import org.tritwise.core.Stage;
import org.tritwise.core.Term;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.quantifiers.Instantiation;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.translate.QuantifierLowering;

/** Decides assertions with quantifiers, by refinement loops that take turns. */
public final class Decision {
  private final List<Term> assertions;
  private final Instantiation instantiation;
  private final Meter meter;
  private final Formulas formulas;
  private final QuantifierLowering lowering;

  private Decision(List<Term> assertions, Instantiation instantiation, Meter meter) {
    this.assertions = assertions;
    this.instantiation = instantiation;
    this.meter = meter;
    boolean auto = instantiation == Instantiation.AUTO;
    formulas = new Formulas(meter, auto);
    lowering = new QuantifierLowering(formulas, auto || instantiation == Instantiation.KEEP);
  }

  /** The model of a sat result gives values to the free variables. */
  public static Result run(
      List<Term> assertions,
      Instantiation instantiation,
      long seed,
      Supplier<GroundSolver> solvers,
      Budget budget) {
    Meter meter = new Meter(budget);
    try {
      return new Decision(assertions, instantiation, meter).decide(seed, solvers);
    } catch (BudgetSpent | OutOfMemoryError stop) {
      return Check.stopped(stop, meter);
    }
  }

  private Result decide(long seed, Supplier<GroundSolver> solvers) {
    Node formula = formulas.rewriter().bool(true);
    for (Term assertion : assertions) {
      formula = formulas.rewriter().and(formula, lowering.lower(assertion));
    }
    Workspace workspace = new Workspace(formulas, solvers, seed);
    Optional<Assignment> found = new Schedule(workspace, Lane.of(instantiation), formula).run();
    return found.isEmpty()
        ? Result.unsat(Stage.INSTANTIATION, meter.counts())
        : Check.confirm(model(formula, found.get()), evaluableParts(), Stage.INSTANTIATION, meter);
  }

  private Model model(Node formula, Assignment candidate) {
    Set<Node> free = formulas.freeVariables(formula);
    Map<Term, BitVector> values = new LinkedHashMap<>();
    lowering
        .variables()
        .forEach(
            (term, node) -> {
              if (free.contains(node)) {
                values.put(term, candidate.valueOf(node));
              }
            });
    return Model.of(values);
  }

  /** The conjuncts without quantifiers, and the bodies of universal ones, which hold anywhere. */
  private List<Term> evaluableParts() {
    List<Term> parts = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    ArrayDeque<Term> pending = new ArrayDeque<>(assertions);
    while (!pending.isEmpty()) {
      meter.tick(8);
      Term term = pending.pop();
      if (!seen.add(term)) {
        continue;
      }
      if (!term.hasQuantifier()) {
        parts.add(term);
      } else if (term.op() == Op.FORALL) {
        pending.push(term.operand(term.arity() - 1));
      }
      for (int i = 0; term.hasQuantifier() && term.op() == Op.AND && i < term.arity(); i++) {
        pending.push(term.operand(i));
      }
    }
    return parts;
  }
}
