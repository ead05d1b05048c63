package org.tritwise.core.internal.simplify;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeMap;

/**
 * Definitions of variables, each equivalent to the roots it came from. They may form cycles, which
 * {@link Substitution} breaks.
 */
final class Definitions {
  private final NodeMap definitions = new NodeMap();
  private final NodeMap solvedByRoot = new NodeMap();
  private boolean empty = true;

  void add(Node root, Node variable, Node definition) {
    empty = false;
    definitions.put(variable, definition);
    solvedByRoot.put(root, variable);
  }

  /** Whether none was ever added. */
  boolean isEmpty() {
    return empty;
  }

  @Nullable Node of(Node node) {
    return node.is(Kind.VARIABLE) ? definitions.find(node) : null;
  }

  void drop(Node variable) {
    definitions.remove(variable);
  }

  /** Whether the root says no more than a definition that still stands. */
  boolean absorbs(Node root) {
    Node variable = solvedByRoot.find(root);
    return variable != null && definitions.contains(variable);
  }
}
