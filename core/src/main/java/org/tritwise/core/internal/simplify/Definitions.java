package org.tritwise.core.internal.simplify;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/**
 * Definitions of variables, each equivalent to the roots it came from. They may form cycles, which
 * {@link Substitution} breaks.
 */
final class Definitions {
  private final @Nullable Node[] definitions;
  private final @Nullable Node[] solvedByRoot;
  private boolean empty = true;

  Definitions(NodeTable table) {
    definitions = new Node[table.size()];
    solvedByRoot = new Node[definitions.length];
  }

  void add(Node root, Node variable, Node definition) {
    definitions[variable.id()] = definition;
    solvedByRoot[root.id()] = variable;
    empty = false;
  }

  boolean isEmpty() {
    return empty;
  }

  @Nullable Node of(Node variable) {
    return variable.id() < definitions.length ? definitions[variable.id()] : null;
  }

  void drop(Node variable) {
    definitions[variable.id()] = null;
  }

  /** Whether the root says no more than a definition that still stands. */
  boolean absorbs(Node root) {
    Node variable = solvedByRoot[root.id()];
    return variable != null && definitions[variable.id()] != null;
  }
}
