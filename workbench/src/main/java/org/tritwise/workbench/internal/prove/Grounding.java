package org.tritwise.workbench.internal.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.automaton.Decider;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.SymbolicWidth;

/**
 * Weakens a formula until it has no quantifiers. Each one becomes a truth value: if that is false,
 * the body fails for a new variable, and if it is true, the body holds for some chosen terms. Every
 * model of the formula extends to one of the result, whatever the terms.
 */
final class Grounding {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_BLIND_INSTANCES = 32;

  private final Algebra f;
  private final Meter meter;
  private final Map<Expr, Expr> flags = new HashMap<>();
  private final Set<Expr> skolemised = new LinkedHashSet<>();

  /** The quantifiers that may be true, by their truth values. */
  private final Map<Expr, Expr> universals = new LinkedHashMap<>();

  private Expr ground;

  Grounding(Algebra algebra, Expr formula, Meter meter) {
    this.f = algebra;
    this.meter = meter;
    this.ground = algebra.exprs().bool(true);
    add(formula);
    for (int depth = 1; depth < MAX_DEPTH; depth++) {
      instantiateNested();
    }
  }

  /** The weakenings that are worth trying, the simplest first. */
  List<Expr> alternatives() {
    Set<Expr> all = new LinkedHashSet<>();
    if (!universals.isEmpty()) {
      for (List<Expr> instances : new Witnesses(f, ground, universals, meter).covers()) {
        all.add(f.and(ground, f.and(instances)));
      }
    }
    return all.isEmpty() ? List.of(ground) : List.copyOf(all);
  }

  /** That the quantifier's body holds for the term if its truth value is set. */
  static Expr instance(Algebra f, Expr flag, Expr quantifier, Expr term) {
    return f.implies(
        flag, f.substitute(quantifier.operand(1), Map.of(quantifier.operand(0), term)));
  }

  private void add(Expr formula) {
    List<Expr> pending = new ArrayList<>(List.of(formula));
    while (!pending.isEmpty()) {
      Expr next = pending.remove(pending.size() - 1);
      Expr flat = next.fold(meter, this::flagged);
      ground = f.and(ground, flat);
      Set<Expr> certain = Decider.conjuncts(List.of(flat), meter);
      Set<Expr> present = new HashSet<>(flat.subterms(meter));
      for (Expr quantifier : next.subterms(meter)) {
        Expr flag = flags.get(quantifier);
        if (flag == null || !present.contains(flag)) {
          continue;
        }
        if (!certain.contains(f.not(flag))) {
          universals.put(flag, quantifier);
        }
        if (!certain.contains(flag) && skolemised.add(flag)) {
          Expr variable = quantifier.operand(0);
          Expr witness = f.exprs().copy(variable);
          Expr fails = f.not(f.substitute(quantifier.operand(1), Map.of(variable, witness)));
          pending.add(certain.contains(f.not(flag)) ? fails : f.or(flag, fails));
        }
      }
    }
  }

  private Expr flagged(Expr expr, List<Expr> operands) {
    meter.tick(16);
    return expr.is(Op.FORALL)
        ? flags.computeIfAbsent(expr, key -> f.exprs().variable("forall", SymbolicWidth.NONE))
        : f.rebuild(expr, operands);
  }

  /** Bodies with quantifiers cannot be sampled, so they get the variables that are there, and 0. */
  private void instantiateNested() {
    int made = 0;
    List<Expr> variables = ground.freeVariables(meter);
    for (Map.Entry<Expr, Expr> entry : new LinkedHashMap<>(universals).entrySet()) {
      meter.tick(Integer.MAX_VALUE);
      Expr bound = entry.getValue().operand(0);
      if (isSampled(entry.getValue(), meter)) {
        continue;
      }
      universals.remove(entry.getKey());
      List<Expr> terms = new ArrayList<>(List.of(f.constant(0, bound)));
      terms.addAll(bound.isFormula() ? List.of(f.constant(1, bound)) : variables);
      for (Expr term : terms) {
        if (term.width().equals(bound.width()) && made++ < MAX_BLIND_INSTANCES) {
          add(instance(f, entry.getKey(), entry.getValue(), term));
        }
      }
    }
  }

  static boolean isSampled(Expr quantifier, Meter meter) {
    return !quantifier.operand(0).isFormula()
        && quantifier.operand(1).subterms(meter).stream().noneMatch(Expr::isQuantifier);
  }
}
