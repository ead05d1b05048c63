package org.tritwise.core.internal.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * Recovers definitions that an encoder spread over several roots: from g → x = a and h → x = b,
 * where g and h exclude each other, x is ite(g, a, ite(h, b, y)) with a fresh y. A search then
 * computes x instead of guessing it.
 *
 * <p>An equation between variables could define either. Equations that have one undefined variable
 * left go first, which orients a chain of them from its start.
 */
final class CaseSplits {
  private static final int MAX_CASES = 8;

  private final Rewriter r;
  private final Meter meter;
  private final Definitions definitions = new Definitions();
  private final Map<Node, List<Case>> casesOf = new HashMap<>();
  private final Set<Case> settled = new HashSet<>();
  private final Set<Node> visited = new HashSet<>();
  private final ArrayDeque<Case> forced = new ArrayDeque<>();

  private CaseSplits(Rewriter r, Meter meter) {
    this.r = r;
    this.meter = meter;
  }

  static Definitions solve(Rewriter r, Meter meter, Formula formula) {
    CaseSplits splits = new CaseSplits(r, meter);
    List<Case> all = new ArrayList<>();
    for (Node root : formula.roots()) {
      meter.tick();
      Case found = Case.of(r, root);
      if (found != null) {
        all.add(found);
        splits.register(found);
      }
    }
    for (Case next : all) {
      meter.tick();
      while (!splits.forced.isEmpty()) {
        splits.settle(splits.forced.poll());
      }
      splits.settle(next);
    }
    return splits.definitions;
  }

  private void register(Case found) {
    for (Node variable : found.variables) {
      casesOf.computeIfAbsent(variable, unused -> new ArrayList<>()).add(found);
    }
    if (found.variables.size() == 1) {
      forced.add(found);
    }
  }

  private void settle(Case first) {
    for (Node variable : first.variables) {
      if (!visited.contains(variable) && settled.add(first)) {
        define(variable, first);
      }
    }
  }

  private void define(Node variable, Case first) {
    List<Case> others = casesOf.getOrDefault(variable, List.of());
    List<Case> group = new ArrayList<>(List.of(first));
    for (Case other : others) {
      meter.tick(8);
      if (group.size() < MAX_CASES && !settled.contains(other) && excludesAll(other, group)) {
        group.add(other);
      }
    }
    // A long list is scanned once only, which keeps the pass linear.
    if (group.size() > 1 || others.size() > MAX_CASES) {
      visited.add(variable);
    }
    if (group.size() == 1) {
      return;
    }
    settled.addAll(group);
    Node value = r.table().variable(variable.width());
    for (int i = group.size() - 1; i >= 0; i--) {
      value = r.ite(group.get(i).guard, group.get(i).solveFor(variable), value);
    }
    for (Case member : group) {
      definitions.add(member.root, variable, value);
    }
    for (Case other : others) {
      if (other.variables.size() == 2) {
        forced.add(other);
      }
    }
  }

  private static boolean excludesAll(Case candidate, List<Case> group) {
    for (Case member : group) {
      if (!candidate.excludes(member)) {
        return false;
      }
    }
    return true;
  }
}
