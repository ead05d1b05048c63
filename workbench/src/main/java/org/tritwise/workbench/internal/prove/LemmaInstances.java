package org.tritwise.workbench.internal.prove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.automaton.Abstraction;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expr;

/**
 * Instantiates the lemmas for the terms of a formula. Instances bring new terms, which the next
 * round takes up.
 */
final class LemmaInstances {
  private static final int MAX_INSTANCES = 6000;

  private final Algebra f;
  private final Abstraction abstraction;
  private final List<Lemma> lemmas;
  private final Meter meter;
  private final Set<Expr> terms = new LinkedHashSet<>();
  private final Set<Expr> instances = new LinkedHashSet<>();
  private final Map<Expr, Boolean> visited = new HashMap<>();

  LemmaInstances(
      Algebra algebra, Abstraction abstraction, List<Lemma> lemmas, Expr formula, Meter meter) {
    this.f = algebra;
    this.abstraction = abstraction;
    this.lemmas = lemmas;
    this.meter = meter;
    // A shift by a constant needs no lemmas, but those that relate it to other shifts do.
    formula.subterms(meter).stream()
        .filter(e -> e.is(Op.SHL) || e.is(Op.LSHR) || e.is(Op.UDIV))
        .forEach(terms::add);
    collect(formula);
  }

  /** The instances that no earlier round gave. */
  List<Expr> nextRound() {
    Set<Expr> earlier = new HashSet<>(instances);
    List<Expr> present = List.copyOf(terms);
    // Should the limit cut a round short, the facts on single terms are there.
    lemmas.stream()
        .sorted(Comparator.comparingInt(lemma -> lemma.patterns().size()))
        .forEachOrdered(lemma -> instantiate(lemma, 0, Map.of(), present));
    List<Expr> fresh = new ArrayList<>(instances);
    fresh.removeAll(earlier);
    fresh.forEach(this::collect);
    return fresh;
  }

  private void instantiate(Lemma lemma, int matched, Map<Expr, Expr> bindings, List<Expr> present) {
    if (matched == lemma.patterns().size()) {
      meter.tick(256);
      instances.add(f.substitute(lemma.fact(), bindings));
      return;
    }
    for (int i = 0; i < present.size() && instances.size() < MAX_INSTANCES; i++) {
      meter.tick();
      for (Map<Expr, Expr> extended :
          Lemma.matches(lemma.patterns().get(matched), present.get(i), bindings)) {
        instantiate(lemma, matched + 1, extended, present);
      }
    }
  }

  private void collect(Expr formula) {
    for (Expr form : List.of(formula, abstraction.normalised(formula))) {
      form.fold(
          visited,
          meter,
          (expr, operands) -> !abstraction.fragment().isRegular(expr) && terms.add(expr));
    }
  }
}
