package org.tritwise.workbench.internal.synth;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.enumerate.Candidate;
import org.tritwise.workbench.internal.enumerate.Point;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Program;

/**
 * Makes scripts with few solutions, from pairs of terms that almost never agree, or almost always
 * do. A solver that loses a corner case answers them wrongly. No two have the same solutions.
 */
public final class QueryFinder {
  private static final int MAX_BITS = 20;
  private static final int MAX_SOLUTIONS = 4;

  private final Universe universe;
  private final Meter meter;
  private final Set<BitSet> sampledBefore = new HashSet<>();
  private final List<String> scripts = new ArrayList<>();

  private QueryFinder(Universe universe, Meter meter) {
    this.universe = universe;
    this.meter = meter;
  }

  /**
   * Up to {@code most} scripts over terms of up to that size, the largest terms first.
   *
   * @throws IllegalArgumentException if there are too many assignments to count solutions among
   */
  public static List<String> run(Grammar grammar, int width, int size, int most, Budget budget) {
    Meter meter = new Meter(budget);
    QueryFinder finder = new QueryFinder(new Universe(grammar, width, meter), meter);
    if (finder.bits() > MAX_BITS) {
      throw new IllegalArgumentException(
          "the variables of queries may have at most " + MAX_BITS + " bits in all");
    }
    try {
      finder.search(size, most);
      return finder.scripts;
    } catch (BudgetSpent | OutOfMemoryError e) {
      return finder.scripts;
    }
  }

  private void search(int size, int most) {
    List<Candidate> all = new ArrayList<>();
    for (int i = 1; i <= size; i++) {
      all.addAll(universe.enumerator.ofSize(i));
    }
    for (int i = all.size() - 1; i > 0 && scripts.size() < most; i--) {
      int partner = i - 1;
      while (partner >= 0
          && !offer(Op.EQ, all.get(i), all.get(partner))
          && !offer(Op.DISTINCT, all.get(i), all.get(partner))) {
        partner--;
      }
    }
  }

  private boolean offer(Op relation, Candidate a, Candidate b) {
    BitSet sampled = new BitSet();
    int found = 0;
    for (int point = 0; point < universe.points.size() && found <= MAX_SOLUTIONS; point++) {
      meter.tick();
      if ((a.valueAt(point) == b.valueAt(point)) == (relation == Op.EQ)) {
        sampled.set(point);
        found++;
      }
    }
    if (found == 0 || found > MAX_SOLUTIONS || !sampledBefore.add(sampled)) {
      return false;
    }
    Expr query = universe.exprs.apply(relation, a.expr(universe.exprs), b.expr(universe.exprs));
    int solutions = solutions(query);
    return solutions <= MAX_SOLUTIONS && scripts.add(script(query, solutions));
  }

  /** The number among all assignments, or else one more than the limit. */
  private int solutions(Expr query) {
    Program program = new Program(query, universe.variables, meter);
    int count = 0;
    for (int index = 0; index < 1 << bits() && count <= MAX_SOLUTIONS; index++) {
      meter.tick(program.size());
      count +=
          program.evaluate(
              universe.width,
              Point.numbered(universe.width, universe.variables.size(), index).inputs());
    }
    return count;
  }

  private String script(Expr query, int solutions) {
    StringBuilder script =
        new StringBuilder("; solutions: " + solutions + " of " + (1 << bits()) + "\n");
    script.append("(set-logic QF_BV)\n(set-info :status sat)\n");
    for (Expr variable : universe.variables) {
      script.append("(declare-const " + variable + " (_ BitVec " + universe.width + "))\n");
    }
    return script + "(assert " + universe.instance.of(query) + ")\n(check-sat)\n";
  }

  private int bits() {
    return universe.width * universe.variables.size();
  }
}
