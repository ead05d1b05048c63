package org.tritwise.core.internal.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeMap;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * Simplifies assertions as they come, and never changes what it made of earlier ones, so that their
 * clauses stay of use. It therefore only solves for variables that it has not handed out yet.
 */
public final class ScopedSimplifier {
  private final Rewriter r;
  private final Meter meter;
  private final Map<Node, Node> definitions = new HashMap<>();
  private final ArrayDeque<Node> path = new ArrayDeque<>();

  /** Each node with every definition applied. It holds only where {@link #settled} says. */
  private final NodeMap images = new NodeMap();

  private final BitSet settled = new BitSet();

  /** The nodes that were defined or settled, in order; a defined variable can be there twice. */
  private final List<Node> trail = new ArrayList<>();

  public ScopedSimplifier(Rewriter rewriter, Meter meter) {
    this.r = rewriter;
    this.meter = meter;
  }

  /** A point that {@link #undo} can return to. */
  public int mark() {
    return trail.size();
  }

  /** Forgets the definitions since the mark, and all that was derived from them. */
  public void undo(int mark) {
    while (trail.size() > mark) {
      Node node = trail.remove(trail.size() - 1);
      if (settled.get(node.id())) {
        settled.clear(node.id());
      } else {
        definitions.remove(node);
      }
    }
  }

  /** Takes definitions from the assertions, and returns roots that say the rest. */
  public List<Node> add(List<Node> assertions) {
    int mark = mark();
    List<Node> current = apply(assertions);
    undo(mark);
    Eliminations solved = new Eliminations();
    Formula rest = new Simplifier(r, meter, solved).solveEquations(current, settled);
    for (int i = 0; i < solved.size(); i++) {
      definitions.put(solved.variable(i), solved.definition(i));
      trail.add(solved.variable(i));
    }
    // Settles the variables inside the new definitions too, which later scopes must leave alone.
    apply(assertions);
    return apply(rest.roots());
  }

  /** The node over variables that have no definition, and now never get one. */
  public Node apply(Node root) {
    path.push(root);
    while (!path.isEmpty()) {
      meter.tick();
      Node node = path.peek();
      Node next = settled.get(node.id()) ? null : firstUnsettledBelow(node);
      if (next != null) {
        path.push(next);
      } else if (!settled.get(path.pop().id())) {
        settle(node);
      }
    }
    return images.get(root);
  }

  private List<Node> apply(List<Node> nodes) {
    List<Node> applied = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      applied.add(apply(node));
    }
    return applied;
  }

  private @Nullable Node firstUnsettledBelow(Node node) {
    for (int i = 0; i < node.arity(); i++) {
      if (!settled.get(node.operand(i).id())) {
        return node.operand(i);
      }
    }
    Node definition = node.arity() == 0 ? definitions.get(node) : null;
    return definition == null || settled.get(definition.id()) ? null : definition;
  }

  private void settle(Node node) {
    Node definition = node.arity() == 0 ? definitions.get(node) : null;
    images.put(
        node,
        definition != null ? images.get(definition) : r.rewrite(r.table().rebuild(node, images)));
    settled.set(node.id());
    trail.add(node);
  }
}
