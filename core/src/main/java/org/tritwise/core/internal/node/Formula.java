package org.tritwise.core.internal.node;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A conjunction of one-bit nodes, its roots, with everything below them in topological order. */
public final class Formula {
  private final NodeTable table;
  private final List<Node> roots;
  private volatile @Nullable List<Node> nodes;
  private @Nullable Assignment start;

  public Formula(NodeTable table, List<Node> roots) {
    this.table = table;
    this.roots = List.copyOf(roots);
  }

  /** The values that a search should begin with, if the caller has any. */
  public @Nullable Assignment start() {
    return start;
  }

  public void startAt(Assignment values) {
    start = values;
  }

  public NodeTable table() {
    return table;
  }

  public List<Node> roots() {
    return roots;
  }

  /** Every node below a root once, after its operands. The order is depth-first, for locality. */
  public List<Node> nodes() {
    // On demand, since most passes of the simplifier read only the roots.
    List<Node> known = nodes;
    if (known == null) {
      known = collectNodes();
      nodes = known;
    }
    return known;
  }

  /** Whether the formula is plainly true, with no roots, or false, with one constant root. */
  public boolean isConstant() {
    return roots.isEmpty() || roots.get(0).isConstant();
  }

  /** What the replacements give for the roots. */
  public List<Node> rootsReplacedBy(NodeMap replacements) {
    List<Node> replaced = new ArrayList<>(roots.size());
    for (Node root : roots) {
      table.tick();
      replaced.add(replacements.get(root));
    }
    return replaced;
  }

  /** The ids of the nodes that are an operand or a root more than once. */
  public BitSet findShared() {
    BitSet used = new BitSet(table.size());
    BitSet shared = new BitSet(table.size());
    for (Node root : roots) {
      table.tick();
      noteUse(root, used, shared);
    }
    for (Node node : nodes()) {
      table.tick();
      for (int i = 0; i < node.arity(); i++) {
        noteUse(node.operand(i), used, shared);
      }
    }
    return shared;
  }

  private static void noteUse(Node node, BitSet used, BitSet shared) {
    (used.get(node.id()) ? shared : used).set(node.id());
  }

  private List<Node> collectNodes() {
    List<Node> ordered = new ArrayList<>();
    byte[] visits = new byte[table.size()];
    ArrayDeque<Node> path = new ArrayDeque<>();
    for (Node root : roots) {
      table.tick();
      if (visits[root.id()] == 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        table.tick();
        Node node = path.peek();
        int position = visits[node.id()]++;
        if (position == node.arity()) {
          ordered.add(path.pop());
        } else if (visits[node.operand(position).id()] == 0) {
          path.push(node.operand(position));
        }
      }
    }
    return ordered;
  }
}
