package org.tritwise.quantifiers.internal.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.conditions.Conditions;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.formula.Quantifier;
import org.tritwise.quantifiers.internal.select.Instance;
import org.tritwise.quantifiers.internal.select.Selector;
import org.tritwise.quantifiers.internal.translate.Lifting;
import org.tritwise.quantifiers.internal.translate.QuantifierLowering;
import org.tritwise.quantifiers.internal.translate.UnitLiteral;

/**
 * Quantifier elimination, innermost first. Once the body implies the disjunction of some instances,
 * that is equivalent to the existential quantifier. The instances use no choice terms, so no fresh
 * variable is left in it.
 */
public final class Elimination {
  private final Formulas formulas;
  private final Rewriter r;
  private final Workspace workspace;
  private final Map<Node, Node> equivalents = new HashMap<>();

  private Elimination(long seed, Supplier<GroundSolver> solvers, Meter meter) {
    formulas = new Formulas(meter, true);
    r = formulas.rewriter();
    workspace = new Workspace(formulas, solvers, seed);
    workspace.ground.startTurn(Long.MAX_VALUE);
  }

  /** An equivalent term without quantifiers, or nothing if the budget is spent first. */
  public static Optional<Term> run(
      Term term, long seed, Supplier<GroundSolver> solvers, Budget budget) {
    if (!term.hasQuantifier()) {
      return Optional.of(term);
    }
    try {
      Meter meter = new Meter(budget);
      Optional<UnitLiteral> unit = UnitLiteral.of(term, meter);
      return Optional.of(
          unit.isPresent()
              ? condition(term.factory(), unit.get())
              : new Elimination(seed, solvers, meter).eliminate(term));
    } catch (BudgetSpent | OutOfMemoryError stop) {
      return Optional.empty();
    }
  }

  private static Term condition(Terms terms, UnitLiteral unit) {
    Term condition = Conditions.of(terms, unit.operation(), unit.relation(), unit.s(), unit.t());
    return unit.negated() ? terms.not(condition) : condition;
  }

  private Term eliminate(Term term) {
    QuantifierLowering lowering = new QuantifierLowering(formulas, true);
    Node result = withoutProxies(lowering.lower(term));
    Lifting lifting = new Lifting(term.factory(), formulas.meter());
    lowering.variables().forEach((variable, node) -> lifting.define(node, variable));
    return term.sort().isBool() ? lifting.formula(result) : lifting.bitVector(result);
  }

  private Node withoutProxies(Node root) {
    Map<Node, Node> replacements = new HashMap<>();
    for (Node node : formulas.proxies(root)) {
      Node known = equivalents.get(node);
      Node equivalent = known != null ? known : equivalent(formulas.quantifier(node));
      equivalents.put(node, equivalent);
      replacements.put(node, equivalent);
    }
    return formulas.substitute(root, replacements);
  }

  private Node equivalent(Quantifier quantifier) {
    if (quantifier.height() > 1) {
      return withoutProxies(
          formulas.exists(quantifier.variables(), withoutProxies(quantifier.body())));
    }
    Ground.Query uncovered = workspace.ground.new Query();
    uncovered.add(quantifier.body());
    Node covered = r.bool(false);
    for (Answer answer = uncovered.check(); answer != Answer.UNSAT; answer = uncovered.check()) {
      if (answer == Answer.UNKNOWN) {
        throw new BudgetSpent(UnknownReason.STEP_LIMIT);
      }
      workspace.ground.noteInstance();
      Instance instance =
          workspace.select(quantifier, uncovered.model(), uncovered.model(), Selector.BOUNDS);
      Node body = formulas.instantiate(quantifier, instance.terms());
      covered = r.or(covered, body);
      uncovered.add(r.not(body));
    }
    return covered;
  }
}
