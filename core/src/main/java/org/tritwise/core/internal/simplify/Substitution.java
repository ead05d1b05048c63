package org.tritwise.core.internal.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeMap;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * One pass that replaces solved variables by their definitions, and nodes whose value a root states
 * by that value. Such a node keeps one occurrence, in a root that restates the fact over its new
 * operands; by induction from the leaves, every replacement then preserves the node's value.
 */
final class Substitution {
  private final Rewriter r;
  private final Meter meter;
  private final Eliminations eliminations;
  private final Definitions definitions;
  private final NodeMap statedValues = new NodeMap();
  private final NodeMap replacements = new NodeMap();
  private final List<Node> restated = new ArrayList<>();
  private final ArrayDeque<Node> path = new ArrayDeque<>();
  private final boolean[] onPath;

  private Substitution(
      Rewriter r, Meter meter, Eliminations eliminations, Definitions definitions) {
    this.r = r;
    this.meter = meter;
    this.eliminations = eliminations;
    this.definitions = definitions;
    onPath = new boolean[r.table().size()];
  }

  static Formula apply(
      Rewriter r,
      Meter meter,
      Eliminations eliminations,
      Definitions definitions,
      Formula formula) {
    Substitution substitution = new Substitution(r, meter, eliminations, definitions);
    for (Node root : formula.roots()) {
      r.table().tick();
      if (!definitions.absorbs(root)) {
        substitution.noteStatedValue(root);
      }
    }
    return substitution.replaceIn(formula);
  }

  /** Leaves alone every node that has no solved variable below it. */
  static Formula applyDefinitions(
      Rewriter r,
      Meter meter,
      Eliminations eliminations,
      Definitions definitions,
      Formula formula) {
    return new Substitution(r, meter, eliminations, definitions).replaceIn(formula);
  }

  private Formula replaceIn(Formula formula) {
    for (Node root : formula.roots()) {
      r.table().tick();
      visit(root);
    }
    for (Node root : formula.roots()) {
      r.table().tick();
      if (!definitions.absorbs(root)) {
        restated.add(replacements.get(root));
      }
    }
    Formula result = Conjuncts.of(r, restated);
    // The given one may have its nodes in order already.
    return result.roots().equals(formula.roots()) ? formula : result;
  }

  private void noteStatedValue(Node root) {
    if (root.is(Kind.NOT)) {
      state(root.operand(0), r.bool(false));
    } else if (root.is(Kind.EQ) && root.operand(1).isConstant()) {
      state(root.operand(0), root.operand(1));
    } else {
      state(root, r.bool(true));
    }
  }

  private void state(Node node, Node value) {
    if (node.arity() > 0) {
      statedValues.put(node, value);
    }
  }

  private void visit(Node root) {
    if (!replacements.contains(root)) {
      enter(root);
    }
    while (!path.isEmpty()) {
      meter.tick();
      Node node = path.peek();
      Node next = firstUnfinishedBelow(node);
      if (next == null) {
        replacements.put(node, finish(node));
        onPath[path.pop().id()] = false;
      } else if (onPath[next.id()]) {
        breakCycle();
      } else {
        enter(next);
      }
    }
  }

  private void enter(Node node) {
    path.push(node);
    onPath[node.id()] = true;
  }

  private @Nullable Node firstUnfinishedBelow(Node node) {
    Node definition = definitions.of(node);
    if (definition != null) {
      return !replacements.contains(definition) ? definition : null;
    }
    for (int i = 0; i < node.arity(); i++) {
      if (!replacements.contains(node.operand(i))) {
        return node.operand(i);
      }
    }
    return null;
  }

  /** Only definitions can close a cycle, so the latest variable on the path lies on it. */
  private void breakCycle() {
    while (!path.getFirst().is(Kind.VARIABLE)) {
      onPath[path.pop().id()] = false;
    }
    definitions.drop(path.getFirst());
  }

  private Node finish(Node node) {
    Node definition = definitions.of(node);
    if (definition != null) {
      eliminations.define(node, replacements.get(definition));
      return replacements.get(definition);
    }
    Node rebuilt = r.rewrite(r.table().rebuild(node, replacements));
    Node value = statedValues.find(node);
    if (value == null) {
      return rebuilt;
    }
    restated.add(equation(rebuilt, value));
    return value;
  }

  /** Rewriting would reach the same for one bit, but leave four nodes behind for every root. */
  private Node equation(Node node, Node constant) {
    if (node.width() > 1) {
      return r.eq(node, constant);
    }
    return constant.value().isZero() ? r.not(node) : node;
  }
}
