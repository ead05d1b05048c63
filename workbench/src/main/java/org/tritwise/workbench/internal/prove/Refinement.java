package org.tritwise.workbench.internal.prove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.portfolio.Solver;
import org.tritwise.workbench.internal.automaton.Abstraction;
import org.tritwise.workbench.internal.automaton.Decider;
import org.tritwise.workbench.internal.automaton.TooLarge;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Instance;
import org.tritwise.workbench.internal.expr.Landmark;
import org.tritwise.workbench.internal.expr.SymbolicWidth;

/**
 * Refutes the abstraction of a quantifier-free formula with the help of lemmas. An automaton for
 * all their instances would be far too large. So the solver picks the few that refute it at one
 * width, and the automaton either confirms them for all widths or names a width to pick more at.
 */
final class Refinement {
  private static final int ROUNDS = 3;

  /** At fewer bits, cores tend to go through the few shift distances one by one. */
  private static final int FIRST_WIDTH = 8;

  private static final int MAX_EXTRA_WIDTH = 32;
  private static final int MAX_CORES = 6;
  private static final long CONFLICTS = 30_000;

  private final Algebra f;
  private final Abstraction abstraction;
  private final List<Lemma> lemmas;
  private final Meter meter;

  Refinement(Algebra algebra, Abstraction abstraction, List<Lemma> lemmas, Meter meter) {
    this.f = algebra;
    this.abstraction = abstraction;
    this.lemmas = lemmas;
    this.meter = meter;
  }

  /** The refutation of one formula, which takes a round of instances at a time. */
  final class Attempt {
    private final LemmaInstances instances;
    private final Set<Expr> facts = new LinkedHashSet<>();
    private int rounds;

    Attempt(Expr formula) {
      instances = new LemmaInstances(f, abstraction, lemmas, formula, meter);
      facts.addAll(Decider.conjuncts(List.of(abstraction.of(formula)), meter));
      Expr width = f.exprs().constant(Landmark.WIDTH, SymbolicWidth.K);
      facts.add(
          abstraction.of(f.ult(f.constant(abstraction.fragment().leastWidth() - 1, width), width)));
    }

    boolean isExhausted() {
      return rounds >= ROUNDS;
    }

    /** Whether, with another round, no model is left at any width of the fragment. */
    boolean refutes() {
      List<Expr> fresh = instances.nextRound();
      if (fresh.isEmpty() && rounds > 0) {
        rounds = ROUNDS;
        return false;
      }
      rounds++;
      fresh.forEach(instance -> facts.add(abstraction.of(instance)));
      facts.remove(f.exprs().bool(true));
      try {
        return haveNoModel(List.copyOf(facts));
      } catch (TooLarge e) {
        return false;
      }
    }
  }

  private boolean haveNoModel(List<Expr> facts) {
    int least = abstraction.fragment().leastWidth();
    int width = Math.max(FIRST_WIDTH, least);
    Set<Expr> chosen = new LinkedHashSet<>();
    Decider decider = new Decider(meter);
    for (int i = 0; i < MAX_CORES && width <= least + MAX_EXTRA_WIDTH; i++) {
      List<Expr> core = minimalCore(facts, chosen, new Instance(width, meter));
      if (core == null) {
        return false;
      }
      chosen.addAll(core);
      width = decider.leastWidthWithModel(List.copyOf(chosen), least);
      if (width == 0) {
        return true;
      }
    }
    return false;
  }

  /** The facts to add to those chosen, or null if none suffice. The largest are dropped first. */
  private @Nullable List<Expr> minimalCore(List<Expr> facts, Set<Expr> chosen, Instance instance) {
    List<Expr> open = core(facts, chosen, instance);
    if (open == null) {
      return null;
    }
    Set<Expr> needed = new LinkedHashSet<>(chosen);
    open.sort(Comparator.comparingInt(fact -> fact.subterms(meter).size()));
    while (!open.isEmpty()) {
      Expr largest = open.remove(open.size() - 1);
      List<Expr> smaller = core(open, needed, instance);
      if (smaller == null) {
        needed.add(largest);
      } else {
        open.retainAll(Set.copyOf(smaller));
      }
    }
    return List.copyOf(needed);
  }

  private @Nullable List<Expr> core(List<Expr> optional, Set<Expr> given, Instance instance) {
    Solver solver = Checks.solver();
    given.forEach(fact -> solver.add(instance.of(fact)));
    Map<Term, Expr> origins = new HashMap<>();
    for (Expr fact : optional) {
      meter.tick(64);
      Term term = instance.of(fact);
      if (!given.contains(fact) && origins.put(term, fact) == null) {
        solver.track(term);
      }
    }
    if (solver.check(Checks.budget(CONFLICTS, meter)).answer() != Answer.UNSAT) {
      return null;
    }
    List<Expr> core = new ArrayList<>();
    for (Term term : solver.unsatCore(Checks.budget(CONFLICTS, meter))) {
      core.add(Objects.requireNonNull(origins.get(term)));
    }
    return core;
  }
}
