package org.tritwise.core.internal.simplify;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/**
 * Definitions of variables, each equivalent to the roots it came from. They may form cycles, which
 * {@link Substitution} breaks.
 */
final class Definitions {
  private final Map<Node, Node> definitions = new HashMap<>();
  private final Map<Node, Node> solvedByRoot = new HashMap<>();

  void add(Node root, Node variable, Node definition) {
    definitions.put(variable, definition);
    solvedByRoot.put(root, variable);
  }

  boolean isEmpty() {
    return definitions.isEmpty();
  }

  @Nullable Node of(Node node) {
    return node.is(Kind.VARIABLE) ? definitions.get(node) : null;
  }

  void drop(Node variable) {
    definitions.remove(variable);
  }

  /** Whether the root says no more than a definition that still stands. */
  boolean absorbs(Node root) {
    Node variable = solvedByRoot.get(root);
    return variable != null && definitions.containsKey(variable);
  }
}
