package org.tritwise.core.internal.simplify;

import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * Turns a root that branches, such as ite(c, x = a ∧ y = b, x = d), into one implication for each
 * leaf, so that {@link CaseSplits} can see its equations.
 */
final class Branches {
  private static final int MAX_STEPS = 48;

  private final List<Node> guards = new ArrayList<>();
  private final List<Node> leaves = new ArrayList<>();
  private final Rewriter r;
  private int steps;
  private int equations;

  private Branches(Rewriter r) {
    this.r = r;
  }

  static Formula split(Rewriter r, Formula formula) {
    List<Node> roots = new ArrayList<>();
    Branches branches = new Branches(r);
    for (Node root : formula.roots()) {
      r.table().tick();
      branches.split(root, roots);
    }
    return roots.size() == formula.roots().size() ? formula : Conjuncts.of(r, roots);
  }

  private void split(Node root, List<Node> roots) {
    steps = 0;
    equations = 0;
    guards.clear();
    leaves.clear();
    Node atom = root.is(Kind.NOT) ? root.operand(0) : root;
    if (atom.is(Kind.ITE)) {
      descend(r.bool(true), root);
    } else if (atom.is(Kind.AND)) {
      int body = isBranching(atom.operand(1)) ? 1 : 0;
      if (isBranching(atom.operand(body))) {
        descend(atom.operand(1 - body), r.not(atom.operand(body)));
      }
    }
    if (equations < 2 || steps > MAX_STEPS) {
      roots.add(root);
      return;
    }
    for (int i = 0; i < leaves.size(); i++) {
      roots.add(r.or(r.not(guards.get(i)), leaves.get(i)));
    }
  }

  /** Whether the negation of the node, which is what a clause requires, has parts. */
  private static boolean isBranching(Node node) {
    return node.is(Kind.ITE)
        || (node.is(Kind.NOT) && (node.operand(0).is(Kind.AND) || node.operand(0).is(Kind.ITE)));
  }

  private void descend(Node guard, Node body) {
    if (++steps > MAX_STEPS) {
      return;
    }
    boolean negated = body.is(Kind.NOT);
    Node atom = negated ? body.operand(0) : body;
    if (atom.is(Kind.ITE)) {
      for (int i = 1; i <= 2; i++) {
        Node taken = i == 1 ? atom.operand(0) : r.not(atom.operand(0));
        descend(r.and(guard, taken), negated ? r.not(atom.operand(i)) : atom.operand(i));
      }
    } else if (body.is(Kind.AND)) {
      descend(guard, body.operand(0));
      descend(guard, body.operand(1));
    } else {
      guards.add(guard);
      leaves.add(body);
      if (body.is(Kind.EQ)
          && (body.operand(0).is(Kind.VARIABLE) || body.operand(1).is(Kind.VARIABLE))) {
        equations++;
      }
    }
  }
}
