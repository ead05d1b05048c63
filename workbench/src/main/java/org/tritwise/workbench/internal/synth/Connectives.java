package org.tritwise.workbench.internal.synth;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;

/**
 * Combines a few atoms into a formula with the target's value at every point. Enumerating the
 * connectives too would reach only tiny atoms. Instead it builds decision lists greedily: an atom
 * that settles the target on one side takes those points away, and the rest is solved in turn.
 */
final class Connectives {
  private static final int GUARD_SIZE = 2;

  private final List<Atom> atoms;
  private final long[] target;
  private final Exprs exprs;
  private final Meter meter;

  Connectives(List<Atom> atoms, long[] target, Exprs exprs, Meter meter) {
    this.atoms = atoms;
    this.target = target;
    this.exprs = exprs;
    this.meter = meter;
  }

  @Nullable Expr decisionList(int mostAtoms) {
    return list(everyPoint(), mostAtoms);
  }

  /** The smallest pair of decision lists under a guard that compares two leaves. */
  @Nullable Expr caseSplit(int mostAtoms) {
    Expr best = null;
    for (int i = 0; i < atoms.size() && atoms.get(i).size <= GUARD_SIZE; i++) {
      Atom guard = atoms.get(i);
      Expr then = list(side(everyPoint(), guard, true), mostAtoms);
      Expr otherwise = then == null ? null : list(side(everyPoint(), guard, false), mostAtoms);
      if (then != null && otherwise != null) {
        Expr split =
            exprs.apply(
                Op.OR, join(Op.AND, guard, true, then), join(Op.AND, guard, false, otherwise));
        best =
            best == null || split.subterms(meter).size() < best.subterms(meter).size()
                ? split
                : best;
      }
    }
    return best;
  }

  private @Nullable Expr list(long[] points, int most) {
    int wanted = count(points, target);
    int total = count(points, points);
    if (wanted == 0 || wanted == total) {
      return exprs.bool(wanted > 0);
    }
    meter.tick((long) atoms.size() * points.length);
    long[] positives = points.clone();
    Arrays.setAll(positives, i -> points[i] & target[i]);
    // The best atom to start a disjunction with, and the best for a conjunction.
    Step[] best = {null, null};
    for (Atom atom : atoms) {
      int inside = count(points, atom.truth);
      int hits = count(positives, atom.truth);
      if (inside == (hits == 0 ? total - wanted : wanted) && (hits == 0 || hits == wanted)) {
        return atom.expr(hits > 0, exprs);
      }
      consider(best, atom, true, inside, hits);
      consider(best, atom, false, total - inside, wanted - hits);
    }
    Expr shortest = null;
    for (int value = 0; value < 2 && most > 1; value++) {
      Step step = best[value];
      Expr rest = step == null ? null : list(side(points, step.atom, !step.side), most - 1);
      if (step != null && rest != null) {
        Expr whole =
            value == 1
                ? join(Op.OR, step.atom, step.side, rest)
                : join(Op.AND, step.atom, !step.side, rest);
        shortest =
            shortest == null || whole.subterms(meter).size() < shortest.subterms(meter).size()
                ? whole
                : shortest;
      }
    }
    return shortest;
  }

  private record Step(Atom atom, boolean side, int settled) {}

  private static void consider(
      @Nullable Step[] best, Atom atom, boolean side, int points, int hits) {
    if (points > 0 && (hits == 0 || hits == points)) {
      int value = hits == 0 ? 0 : 1;
      Step current = best[value];
      if (current == null || points > current.settled) {
        best[value] = new Step(atom, side, points);
      }
    }
  }

  private Expr join(Op connective, Atom atom, boolean positive, Expr rest) {
    Expr first = atom.expr(positive, exprs);
    return rest.isInteger(connective == Op.AND ? 1 : 0)
        ? first
        : exprs.apply(connective, first, rest);
  }

  private long[] everyPoint() {
    long[] all = new long[target.length];
    Arrays.fill(all, -1);
    return all;
  }

  private static long[] side(long[] points, Atom atom, boolean value) {
    long[] side = new long[points.length];
    Arrays.setAll(side, i -> points[i] & (value ? atom.truth[i] : ~atom.truth[i]));
    return side;
  }

  private static int count(long[] a, long[] b) {
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      count += Long.bitCount(a[i] & b[i]);
    }
    return count;
  }
}
