package org.tritwise.core.internal.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;

/** Flattens assertions into the smallest roots that must each be true. */
final class Conjuncts {
  private final Rewriter r;
  private final ArrayDeque<Node> pending = new ArrayDeque<>();

  private Conjuncts(Rewriter r) {
    this.r = r;
  }

  /** No root of the result is constant, unless the only one is false. */
  static Formula of(Rewriter r, List<Node> assertions) {
    return new Formula(r.table(), new Conjuncts(r).flatten(assertions));
  }

  private List<Node> flatten(List<Node> assertions) {
    List<Node> roots = new ArrayList<>();
    BitSet seen = new BitSet();
    pending.addAll(assertions);
    while (!pending.isEmpty()) {
      r.table().tick();
      Node node = pending.pop();
      if (node.isConstant()) {
        if (node.value().isZero()) {
          return List.of(node);
        }
      } else if (!seen.get(node.id())) {
        seen.set(node.id());
        if (!split(node)) {
          roots.add(node);
        }
      }
    }
    for (Node root : roots) {
      r.table().tick();
      if (root.is(Kind.NOT) && seen.get(root.operand(0).id())) {
        return List.of(r.bool(false));
      }
    }
    return roots;
  }

  private boolean split(Node node) {
    if (node.is(Kind.AND)) {
      return require(node.operand(0), node.operand(1));
    }
    if (!node.is(Kind.EQ)) {
      return false;
    }
    Node a = node.operand(0);
    Node b = node.operand(1);
    if (a.is(Kind.AND) && b.isConstant() && b.value().isOnes()) {
      return require(r.eq(a.operand(0), b), r.eq(a.operand(1), b));
    }
    if (a.is(Kind.CONCAT) && (b.isConstant() || b.is(Kind.CONCAT))) {
      int at = a.operand(1).width();
      return require(r.eq(a.operand(0), r.above(b, at)), r.eq(a.operand(1), r.below(b, at)));
    }
    return false;
  }

  private boolean require(Node first, Node second) {
    pending.push(second);
    pending.push(first);
    return true;
  }
}
