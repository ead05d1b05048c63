package org.tritwise.core.internal.node;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** A conjunction of one-bit nodes, its roots, with everything below them in topological order. */
public final class Formula {
  private final NodeTable table;
  private final List<Node> roots;
  private final List<Node> nodes = new ArrayList<>();

  public Formula(NodeTable table, List<Node> roots) {
    this.table = table;
    this.roots = List.copyOf(roots);
    collectNodes();
  }

  public NodeTable table() {
    return table;
  }

  public List<Node> roots() {
    return roots;
  }

  /** Every node below a root once, after its operands. The order is depth-first, for locality. */
  public List<Node> nodes() {
    return nodes;
  }

  private void collectNodes() {
    byte[] visits = new byte[table.size()];
    ArrayDeque<Node> path = new ArrayDeque<>();
    for (Node root : roots) {
      if (visits[root.id()] == 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        Node node = path.peek();
        int position = visits[node.id()]++;
        if (position == node.arity()) {
          nodes.add(path.pop());
        } else if (visits[node.operand(position).id()] == 0) {
          path.push(node.operand(position));
        }
      }
    }
  }
}
