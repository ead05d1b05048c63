package org.tritwise.core.internal.simplify;

import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/** The variables that simplification removed, each with a definition over those it then kept. */
final class Eliminations {
  private final List<Node> variables = new ArrayList<>();
  private final List<Node> definitions = new ArrayList<>();
  private final List<Node> standIns = new ArrayList<>();
  private final List<Node> meanings = new ArrayList<>();

  void define(Node variable, Node definition) {
    variables.add(variable);
    definitions.add(definition);
  }

  /** A new variable that takes the place of the node. */
  Node standInFor(Node node, NodeTable table) {
    Node variable = table.variable(node.width());
    standIns.add(variable);
    meanings.add(node);
    return variable;
  }

  Node variable(int index) {
    return variables.get(index);
  }

  Node definition(int index) {
    return definitions.get(index);
  }

  /** Gives each new variable the value of the node that it stands in for. */
  void extend(Assignment start, Meter meter) {
    for (int i = 0; i < standIns.size(); i++) {
      start.set(standIns.get(i), start.valueOf(meanings.get(i), meter));
    }
  }

  int size() {
    return variables.size();
  }

  /** Extends a model of the simplified formula to the removed variables, latest first. */
  void restore(Assignment assignment, Meter meter) {
    for (int i = variables.size() - 1; i >= 0; i--) {
      assignment.set(variables.get(i), assignment.valueOf(definitions.get(i), meter));
    }
  }
}
